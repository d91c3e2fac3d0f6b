package org.zerocross.runtime.loop;

import java.io.PrintStream;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Row;
import org.zerocross.SimulationException;
import org.zerocross.Status;
import org.zerocross.runtime.events.HandlerCalls;
import org.zerocross.runtime.events.ModelEvents;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.report.StatisticsReport;
import org.zerocross.runtime.rows.OutputTimes;
import org.zerocross.runtime.rows.RowWriter;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Stepping;

/** Starts and ends runs. However one ends, its rows can be read and the solver can be used again. */
final class Lifecycle {
    /** How far to take a run in one call. */
    enum Stage {
        BEGIN,
        ONE_STEP,
        TO_THE_END
    }

    private final Problem problem;
    private final Settings settings;
    private final CurrentStepping current;
    private final ModelEvents events;
    private final Reporting reporting;

    private @Nullable Run active;
    private @Nullable Result result;
    private boolean busy;
    /** Whether the last run has ended. Single steps end only by failing, and then have their limits anew. */
    private boolean closed;

    private long nanosBefore;
    /** Whether the active run is a whole one, with hooks and a result, and not a single step. */
    private boolean whole;

    Lifecycle(Problem problem, Settings settings, CurrentStepping current, ModelEvents events, Reporting reporting) {
        this.problem = problem;
        this.settings = settings;
        this.current = current;
        this.events = events;
        this.reporting = reporting;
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

    /** Returns a whole run that has yet to begin. With a queue, its rows go there. */
    Run open(double tfinal, OutputTimes times, @Nullable Queue<Row> streamed) {
        return open(tfinal, times, streamed, true);
    }

    /** Returns a run with no end and no rows, which may add to the records of the steps before it. */
    Run openStep(boolean freshRecords) {
        return open(settings.direction() * Double.POSITIVE_INFINITY, null, null, freshRecords);
    }

    private Run open(double tfinal, @Nullable OutputTimes times, @Nullable Queue<Row> streamed, boolean freshRecords) {
        Stepping stepping = current.prepare(freshRecords);
        RowWriter rows = new RowWriter(problem, settings, stepping, times, streamed, reporting);
        stepping.beginRun(tfinal);
        reporting.console().setVerbosity(settings.get(Options.VERBOSITY));
        reporting.log().setStoring(settings.get(Options.STORE_EVENTS));
        if (freshRecords) {
            reporting.clear();
        }
        if (freshRecords || closed) {
            stepping.resetStepLimit();
            nanosBefore = 0;
        }
        closed = false;
        whole = times != null;
        result = whole ? null : result;
        HandlerCalls handler = events.any()
                ? new HandlerCalls(problem, events, stepping, settings.get(Options.EVENT_ITERATION), reporting)
                : null;
        PaceGuard pace = new PaceGuard(settings, reporting, stepping.position(), tfinal);
        Run run =
                new Run(stepping, events, handler, rows, new Watchdog(settings, reporting, nanosBefore), pace, tfinal);
        active = run;
        return run;
    }

    void drive(Run run, Stage stage) {
        busy = true;
        try {
            perform(run, stage);
        } catch (RunAbort abort) {
            String message =
                    reporting.diagnosis().stopped(run.stepping().position().t(), abort);
            throw new SimulationException(message, finish(run, abort.status()));
        } catch (Throwable thrown) {
            close(run, Status.EXCEPTION);
            if (thrown instanceof RuntimeException exception) {
                deliverRowsDespite(exception, run);
            }
            throw thrown;
        } finally {
            busy = false;
            nanosBefore = run.nanosSoFar();
        }
    }

    private static void deliverRowsDespite(RuntimeException thrown, Run run) {
        try {
            run.rows().deliver();
        } catch (RuntimeException second) {
            if (!second.equals(thrown)) {
                thrown.addSuppressed(second);
            }
        }
    }

    private void perform(Run run, Stage stage) {
        if (stage == Stage.BEGIN) {
            begin(run);
        } else if (stage == Stage.ONE_STEP) {
            run.advance();
        } else {
            run.advanceToEnd();
        }
    }

    private void begin(Run run) {
        run.stepping().position().clearTermination();
        if (whole) {
            problem.onStart();
            current.adoptParametersOfHook(run.stepping());
        }
        current.leaveStart();
        run.begin();
    }

    Result finish(Run run, Status status) {
        Result ended = close(run, status);
        if (whole) {
            run.rows().deliver();
            problem.onFinish(ended);
            if (reporting.console().shows(Verbosity.NORMAL)) {
                printStatistics(System.out);
            }
        }
        return ended;
    }

    void printStatistics(PrintStream out) {
        StatisticsReport.print(problem.name(), reporting.counters(), events.any(), settings, out);
    }

    /** Ends the rows where the solver stands. After a failure or an exception the stepper cannot be trusted. */
    private Result close(Run run, Status status) {
        active = null;
        closed = true;
        if (status != Status.COMPLETED && status != Status.TERMINATED) {
            run.stepping().restart();
        }
        Result ended = run.rows()
                .close(status, reporting.log().entries(), reporting.counters().snapshot());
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
