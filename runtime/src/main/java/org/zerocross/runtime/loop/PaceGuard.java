package org.zerocross.runtime.loop;

import java.util.Locale;
import org.zerocross.Options;
import org.zerocross.Status;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Position;

/**
 * Notices a run that its events keep from advancing, which {@code maxsteps} cannot, as it counts from the last event.
 * After each stretch of that many steps, this looks at how far they have carried the run.
 */
final class PaceGuard {
    /** Fewer steps take no time to speak of, and may be a burst that says nothing of the pace. */
    private static final int SHORTEST_STRETCH = 100_000;

    /** With this many stretches still to go, even the smallest model needs about a minute. */
    private static final double SLOW = 2e3;

    /** And with this many, an hour. */
    private static final double STALLED = 1e5;

    private static final int MOST_STALLED_STRETCHES = 10;

    private final Reporting reporting;
    private final Position position;
    private final double tfinal;
    private final int stretch;

    private long stepsAtMark;
    private double mark;
    private int stalled;

    PaceGuard(Settings settings, Reporting reporting, Position position, double tfinal) {
        this.reporting = reporting;
        this.position = position;
        this.tfinal = tfinal;
        stretch = Math.max(SHORTEST_STRETCH, settings.get(Options.MAXSTEPS));
        stepsAtMark = reporting.counters().steps;
        mark = position.t();
    }

    void afterEvent() {
        long steps = reporting.counters().steps - stepsAtMark;
        if (steps >= stretch) {
            judge(steps, Math.abs(position.t() - mark));
            stepsAtMark += steps;
            mark = position.t();
        }
    }

    /** A far end alone may only mean that the model is to terminate the run, so that is never worth more than a warning. */
    private void judge(long steps, double advance) {
        double ahead = Math.abs(tfinal - position.t()) / advance;
        double behind = Math.abs(position.t() - position.origin()) / advance;
        stalled = ahead > STALLED && behind > STALLED ? stalled + 1 : 0;
        if (stalled == MOST_STALLED_STRETCHES) {
            throw new RunAbort(Status.TOO_MANY_STEPS, describe(steps, advance, ahead));
        }
        if (ahead > SLOW && reporting.console().wouldWarn("pace")) {
            reporting.console().warn("pace", "at t = " + position.t() + ", " + describe(steps, advance, ahead) + ".");
        }
    }

    private static String describe(long steps, double advance, double stretchesAhead) {
        return "events keep the run from advancing: the last " + steps + " steps moved t by " + rounded(advance)
                + ", so the rest would take " + rounded(steps * stretchesAhead) + " more. Look for chattering or a"
                + " margin in the handler, and use a stiff solver if the problem is stiff. If this is meant, raise"
                + " maxsteps";
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }
}
