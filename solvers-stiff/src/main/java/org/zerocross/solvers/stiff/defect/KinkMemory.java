package org.zerocross.solvers.stiff.defect;

import org.jspecify.annotations.Nullable;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * Expects a model that has had kinks to have more. Between two pulses of a diode the rhs shows no sign of the next, so
 * the steps would grow until one straddles it with no stage inside. For a while after each kink they are therefore
 * kept to a fraction of the time between kinks.
 */
public final class KinkMemory implements Stepper {
    /** A step that must be cut by this factor has met a kink. A smooth solution gives warning, and needs a few at most. */
    private static final double COLLAPSE = 8;

    /** A longer attempt than this many of the last step is a guess, and its failure shows nothing. */
    private static final double MOST_GROWTH = 2;

    /** Stages are at most half a step apart, so pulses of 1.6% of the period are seen. */
    private static final double STEPS_IN_A_GAP = 32;

    /** One kink may be all that there is. And the time up to it is seldom a whole period, so fewer steps will do. */
    private static final double STEPS_IN_THE_FIRST_GAP = 10;

    /** The kinks are taken to have ended after this many gaps without one. That bounds the cost of a false alarm. */
    private static final double GAPS_REMEMBERED = 8;

    /** Kinks within this share of the period count as one. */
    private static final double SAME_PULSE = 0.25;

    private final Stepper inner;

    private double t;
    /** The first rejected step that the run has not yet got past. Its size is 0 if there is none. */
    private double obstacleStart;

    private double obstacleSize;
    private double lastSize;
    private long kinks;
    private double lastKink;
    private double lastGap;
    /** The longer of the last two gaps, which differ if the kinks come in pairs. It is 0 before the first. */
    private double period;

    private KinkMemory(Stepper inner) {
        this.inner = inner;
    }

    /** Fixed steps are left as they are. */
    public static Stepper around(Stepper stepper, StepContext context) {
        return context.fixedSteps() ? stepper : new KinkMemory(stepper);
    }

    @Override
    public void start(double tStart, double[] y) {
        t = tStart;
        lastKink = t;
        obstacleSize = 0;
        lastGap = 0;
        kinks = 0;
        period = 0;
        lastSize = 0;
        inner.start(t, y);
    }

    @Override
    public Outcome attempt(double tEnd) {
        boolean heldShort = kinks > 1 && remembers() && inner.stepSize() > MOST_GROWTH * longest();
        Outcome outcome = inner.attempt(tEnd);
        double size = Math.abs(tEnd - t);
        if (outcome == Outcome.ACCEPTED) {
            t = tEnd;
            lastSize = size;
            if (obstacleSize > 0) {
                approach(size);
            }
        } else if (obstacleSize == 0) {
            obstacleStart = t;
            obstacleSize = Math.min(size, MOST_GROWTH * lastSize);
        }
        // Steps that are held short have no room to collapse, but no smooth reason to fail either.
        if (outcome != Outcome.ACCEPTED && heldShort) {
            noteKink();
        }
        return outcome;
    }

    private void approach(double size) {
        boolean collapsed = COLLAPSE * size <= obstacleSize;
        if (collapsed) {
            noteKink();
        }
        if (collapsed || Math.abs(t - obstacleStart) >= obstacleSize) {
            obstacleSize = 0;
        }
    }

    private void noteKink() {
        double gap = Math.abs(t - lastKink);
        lastKink = t;
        if (gap > SAME_PULSE * period) {
            period = Math.max(gap, lastGap);
            kinks++;
            lastGap = gap;
        }
    }

    private double longest() {
        return period / (kinks == 1 ? STEPS_IN_THE_FIRST_GAP : STEPS_IN_A_GAP);
    }

    private boolean remembers() {
        return Math.abs(t - lastKink) < GAPS_REMEMBERED * period;
    }

    @Override
    public double stepSize() {
        double size = inner.stepSize();
        return remembers() && size > longest() ? longest() : size;
    }

    @Override
    public double[] state() {
        return inner.state();
    }

    @Override
    public @Nullable Interpolant interpolant() {
        return inner.interpolant();
    }

    @Override
    public double error() {
        return inner.error();
    }

    @Override
    public int faultyComponent() {
        return inner.faultyComponent();
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return inner.acceptsOnlyFiniteStates();
    }
}
