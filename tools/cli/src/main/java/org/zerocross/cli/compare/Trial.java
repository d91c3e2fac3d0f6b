package org.zerocross.cli.compare;

import org.zerocross.Result;
import org.zerocross.cli.console.Failure;

/** One timed run of a comparison. */
sealed interface Trial {
    Precision precision();

    /** A run that reached its end. */
    record Finished(Precision precision, Result result, double seconds) implements Trial {
        /** Returns the calls of the right-hand side, with those for Jacobians. */
        long evaluations() {
            return result.statistics().get("nfcns") + result.statistics().get("nfcnjacs");
        }

        long attempts() {
            return result.statistics().get("nsteps")
                    + result.statistics().get("nerrfails")
                    + result.statistics().get("nnfails");
        }
    }

    /** A run that did not. It is {@code hopeless} if a finer precision cannot fare better. */
    record Failed(Precision precision, String reason, Failure failure, boolean hopeless) implements Trial {
        /** Returns whether the same solver failed for the same reason in another trial. */
        boolean isRepeatedBy(Trial other) {
            return other instanceof Failed failed
                    && failed.precision.solver().equals(precision.solver())
                    && failed.reason.equals(reason);
        }
    }
}
