package org.zerocross.cli;

import org.zerocross.Result;

/** One timed run of a comparison. */
sealed interface Trial {
    Setting setting();

    /** A run that reached its end. */
    record Finished(Setting setting, Result result, double seconds) implements Trial {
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

    /** A run that did not. It is {@code hopeless} if a finer setting cannot fare better. */
    record Failed(Setting setting, String reason, Failure failure, boolean hopeless) implements Trial {
        /** Returns whether the same solver failed for the same reason in another trial. */
        boolean isRepeatedBy(Trial other) {
            return other instanceof Failed failed
                    && failed.setting.solver().equals(setting.solver())
                    && failed.reason.equals(reason);
        }
    }
}
