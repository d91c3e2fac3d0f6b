package org.zerocross.runtime.loop;

import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.Status;
import org.zerocross.internal.Values;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Stepping;

/** Watches the clock during one run: the time limit, interrupts, progress lines and the timing of steps. */
final class Watchdog implements Runnable {
    private static final long SECOND = 1_000_000_000L;

    private final Counters counters;
    private final double timeLimit;
    private final boolean showsProgress;
    private final boolean showsSteps;
    /** Reading the clock takes as long as a small system's step, so it is read only if something needs it. */
    private final boolean timed;

    private final long began;
    private long stepBegan;
    private long nextProgress;

    /** Goes on from the time that earlier single steps of the same run have taken. */
    Watchdog(Settings settings, Reporting reporting, long nanosBefore) {
        counters = reporting.counters();
        counters.clocked = settings.get(Options.CLOCK_STEP);
        timeLimit = settings.get(Options.TIME_LIMIT);
        showsProgress = settings.get(Options.DISPLAY_PROGRESS);
        showsSteps = reporting.console().shows(Verbosity.SCREAM);
        timed = counters.clocked || timeLimit > 0 || showsProgress || showsSteps;
        began = timed ? System.nanoTime() - nanosBefore : 0;
        nextProgress = began;
    }

    /** Ends the run if it must, from within work that has no bound of its own. */
    @Override
    public void run() {
        long stepsStart = stepBegan;
        beforeStep();
        stepBegan = stepsStart;
    }

    boolean isTimed() {
        return timed;
    }

    void beforeStep() {
        if (Thread.currentThread().isInterrupted()) {
            throw new RunAbort(Status.INTERRUPTED, "the thread was interrupted");
        }
        if (timed) {
            checkTimeLimit();
        }
    }

    private void checkTimeLimit() {
        stepBegan = System.nanoTime();
        if (timeLimit > 0 && stepBegan - began > timeLimit * SECOND) {
            throw new RunAbort(
                    Status.TIME_LIMIT, "time_limit = " + Values.describe(timeLimit) + " s ran out. Raise it");
        }
    }

    long nanosSoFar() {
        return timed ? System.nanoTime() - began : 0;
    }

    void afterStep(Stepping step) {
        if (timed) {
            report(step);
        }
    }

    private void report(Stepping step) {
        long now = System.nanoTime();
        counters.lastStepNanos = now - stepBegan;
        counters.stepNanos += counters.lastStepNanos;
        if (showsSteps) {
            System.out.println("Step to t = " + step.to() + ", of size " + Math.abs(step.to() - step.from()));
        }
        if (showsProgress && now - nextProgress >= 0) {
            System.out.println("Integrator time: " + Values.describe(step.to()));
            nextProgress = now + SECOND;
        }
    }
}
