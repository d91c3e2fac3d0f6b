package org.zerocross.runtime;

import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Status;

/** Starts and ends runs. However one ends, its rows can be read and the solver can be used again. */
final class Runner {
    /** How far to take a run in one call. */
    enum Stage {
        BEGIN,
        ONE_STEP,
        TO_THE_END
    }

    private final Simulation simulation;
    private @Nullable Run active;
    private @Nullable Result result;
    private boolean busy;
    /** Whether the active run is a whole one, with hooks and a result, and not a single step. */
    private boolean whole;

    Runner(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Makes way for something that moves or changes the solver. A stream that is half read ends here. */
    void interrupt(String action) {
        if (busy) {
            throw new IllegalStateException("Cannot call " + action + " from a callback, while the solver is running");
        }
        active = null;
    }

    boolean isActive(Run run) {
        return run.equals(active);
    }

    /** Returns a run that has yet to begin. Single steps add to the records of the steps before them. */
    Run open(Stepping stepping, Output output, double tfinal, boolean wholeRun, boolean freshRecords) {
        stepping.beginRun(tfinal);
        simulation.console.setVerbosity(simulation.settings.get(Options.VERBOSITY));
        if (freshRecords) {
            simulation.clearRecords();
        }
        whole = wholeRun;
        result = whole ? null : result;
        Run run = new Run(simulation, stepping, output, tfinal);
        active = run;
        return run;
    }

    void drive(Run run, Stage stage) {
        busy = true;
        try {
            perform(run, stage);
        } catch (Failure failure) {
            throw new SimulationException(
                    simulation.solver.name + " stopped " + simulation.problem.name() + " at t = "
                            + simulation.position.t + " with " + failure.status() + ": " + failure.reason() + ".",
                    finish(run, failure.status()));
        } catch (Throwable thrown) {
            close(run, Status.EXCEPTION);
            if (thrown instanceof RuntimeException exception) {
                deliverRowsDespite(exception, run);
            }
            throw thrown;
        } finally {
            busy = false;
        }
    }

    private static void deliverRowsDespite(RuntimeException thrown, Run run) {
        try {
            run.deliverRows();
        } catch (RuntimeException second) {
            if (!second.equals(thrown)) {
                thrown.addSuppressed(second);
            }
        }
    }

    private void perform(Run run, Stage stage) {
        if (stage == Stage.BEGIN) {
            run.begin(whole);
        } else if (stage == Stage.ONE_STEP) {
            run.advance();
        } else {
            run.advanceToEnd();
        }
    }

    Result finish(Run run, Status status) {
        Result ended = close(run, status);
        if (whole) {
            run.deliverRows();
            simulation.problem.onFinish(ended);
            if (simulation.console.shows(Verbosity.NORMAL)) {
                Report.printStatistics(simulation, System.out);
            }
        }
        return ended;
    }

    private Result close(Run run, Status status) {
        active = null;
        Result ended = run.close(status);
        result = whole ? ended : result;
        return ended;
    }

    @Nullable
    Result result() {
        return result;
    }

    void forgetResult() {
        result = null;
    }
}
