package org.zerocross.solvers.stiff.defect;

import java.util.Arrays;
import org.zerocross.kernels.ErrorScale;

/**
 * Has the steps follow each signal to a share of its own size, however far below the tolerance that is. A signal is a
 * value whose sign the model may act on: an event function or a component. The current through a blocking diode is a
 * picoampere, and still says when the diode will conduct.
 */
final class SignalCheck {
    /** Keeps the sign of an event function right between the samples, with room for a poor estimate. */
    private static final double EVENT_SHARE = 0.01;

    /** Keeps a step from spanning a swing of the component. */
    private static final double COMPONENT_SHARE = 0.1;

    /** The error of a cubic through a radian of a sine wave, as a share of its amplitude. */
    private static final double SWING_SHARE = 5e-4;

    /** The roundings of y and t that an estimate may consist of. */
    private static final double ROUNDINGS = 8;

    /** An error that a step this much shorter has not cured is noise. */
    private static final double FUTILE_SHORTENING = 1e-3;

    /** With fewer, something else has done the shortening. */
    private static final int FEWEST_REFUSALS = 3;

    /** Straight after a start it is more likely a transient that a still shorter step resolves. */
    private static final double FUTILE_FIRST_SHORTENING = 1e-12;

    /** A signal that attempt after attempt fails to follow is noise too. A transient or a root costs fewer than this. */
    private static final int MOST_LOSSES = 24;

    /** For each attempt that follows it. A swinging signal is lost by one in four at most, and noise by one in two. */
    private static final double RECOVERY = 0.5;

    /** An error of less than this share holds no step back for long. */
    private static final double BINDING = 0.03;

    /** The largest value of noise, as a multiple of one sample. */
    private static final double NOISE_MARGIN = 8;

    private final Dynamics dynamics;
    private final StepSpan step;
    private final int dimension;
    /** The error allowed in a root, as a share of its step. */
    private final double rootShare;

    private final double[] corrected;
    private final double[] gStart;
    private final double[] gEnd;
    private final double[] gInside;
    private final double[] gCorrected;
    /** Of the components, and then of the event functions. */
    private final double[] errors;

    private final double[] noise;

    private boolean endsKnown;
    private boolean swings;
    /** The size of the first attempt from this point that failed the check, or 0. */
    private double refusedSize;

    /** Whether this attempt has failed to follow a signal, even if it is too short for that to count. */
    private boolean lost;

    /** Whether it has failed the check at any time inside, which a higher order may since have made good. */
    private boolean refused;

    private int refusals;
    private double losses;
    private boolean firstStep;
    private boolean restarted;

    SignalCheck(Dynamics dynamics, ErrorScale scale, StepSpan step, int dimension) {
        this.dynamics = dynamics;
        this.step = step;
        this.dimension = dimension;
        int events = dynamics.eventCount();
        double rtol = EVENT_SHARE;
        for (int i = 0; i < dimension; i++) {
            rtol = Math.min(rtol, scale.allowed(i, 1));
        }
        rootShare = Math.min(EVENT_SHARE, 10 * rtol);
        corrected = new double[dimension];
        gStart = new double[events];
        gEnd = new double[events];
        gInside = new double[events];
        gCorrected = new double[events];
        errors = new double[dimension + events];
        noise = new double[dimension + events];
    }

    void restart() {
        Arrays.fill(noise, 0);
        restarted = true;
    }

    /** Learns where the next attempt starts, while the span is still that of the last. */
    void begin(double t0) {
        if (restarted || t0 != step.t0) {
            refusedSize = 0;
            refusals = 0;
            firstStep = restarted;
        } else {
            lost |= refused;
        }
        losses = firstStep ? 0 : lost ? losses + 1 : Math.max(0, losses - RECOVERY);
        if (losses > MOST_LOSSES) {
            acceptAsNoise();
        }
        restarted = false;
        lost = false;
        refused = false;
        endsKnown = false;
        swings = false;
    }

    boolean swings() {
        return swings;
    }

    /**
     * Returns the worst error of a signal as a share of what is allowed. It is never more than the undamped defect, in
     * tolerances, since a step that needs no damping is as good as an explicit one.
     */
    double share(double t, double[] state, double[] error, double[] undamped, double largestUndamped) {
        lost = false;
        double worst = 0;
        double timeShare = Math.ulp(t) / step.size();
        for (int i = 0; i < dimension; i++) {
            double size = larger(larger(Math.abs(step.y0[i]), Math.abs(step.y1[i])), Math.abs(state[i]));
            double rounding = Math.ulp(1.0) * size + timeShare * Math.abs(step.y1[i] - step.y0[i]);
            double beyondRounding = larger(0, Math.abs(error[i]) - ROUNDINGS * rounding);
            corrected[i] = state[i] - Math.copySign(beyondRounding, error[i]);
            double share = share(i, beyondRounding, size, COMPONENT_SHARE * size);
            if (step.ownsRow[i]) {
                worst = larger(worst, limit(share, undamped[i] / COMPONENT_SHARE));
                swings |=
                        undamped[i] > 1 && (beyondRounding > SWING_SHARE * size + noise[i] || turns(i, state[i], size));
            }
        }
        if (gStart.length > 0) {
            worst = larger(worst, limit(shareOfEvents(t, state), largestUndamped));
        }
        return worst > 1 && shorteningIsFutile() ? acceptAsNoise() : worst;
    }

    /** The error of a swing can be small at one sample by luck, but that sample may then lie beyond both ends. */
    private boolean turns(int i, double inside, double size) {
        double beyond = Math.abs(inside - 0.5 * (step.y0[i] + step.y1[i])) - 0.5 * Math.abs(step.y1[i] - step.y0[i]);
        return beyond > COMPONENT_SHARE * size + noise[i];
    }

    private double limit(double share, double undamped) {
        lost |= share > 1 && undamped > BINDING;
        return Math.min(share, undamped);
    }

    private double shareOfEvents(double t, double[] state) {
        if (!endsKnown) {
            dynamics.events(step.t0, step.y0, gStart);
            dynamics.events(step.t1, step.y1, gEnd);
            endsKnown = true;
        }
        dynamics.events(t, state, gInside);
        dynamics.events(t, corrected, gCorrected);
        double worst = 0;
        for (int k = 0; k < gStart.length; k++) {
            double high = Math.max(Math.max(gStart[k], gEnd[k]), gCorrected[k]);
            double low = Math.min(Math.min(gStart[k], gEnd[k]), gCorrected[k]);
            double size = Math.max(high, -low);
            // A start that is at the root within the accuracy wanted is the last event, and not the next.
            boolean crosses =
                    gEnd[k] * Math.signum(gCorrected[k]) < 0 || -gStart[k] * Math.signum(gEnd[k]) > rootShare * size;
            double allowed = (crosses ? rootShare : EVENT_SHARE) * size;
            worst = larger(worst, share(dimension + k, Math.abs(gInside[k] - gCorrected[k]), size, allowed));
        }
        return worst;
    }

    /** A signal that has died away to the rounding of what it once was is followed no further. */
    private double share(int signal, double error, double size, double allowed) {
        errors[signal] = error;
        noise[signal] = larger(noise[signal], size < Double.POSITIVE_INFINITY ? Math.ulp(1.0) * size : 0);
        return error / (allowed + noise[signal] + Double.MIN_NORMAL);
    }

    private boolean shorteningIsFutile() {
        refusals += refused ? 0 : 1;
        refused = true;
        refusedSize = Math.max(refusedSize, step.size());
        return refusals > FEWEST_REFUSALS
                && step.size() < (firstStep ? FUTILE_FIRST_SHORTENING : FUTILE_SHORTENING) * refusedSize;
    }

    private double acceptAsNoise() {
        losses = 0;
        refusedSize = 0;
        for (int signal = 0; signal < noise.length; signal++) {
            noise[signal] = larger(noise[signal], NOISE_MARGIN * errors[signal]);
        }
        return 0;
    }

    /** Ignores a second argument that is NaN, which is for the search for events to report. */
    private static double larger(double known, double other) {
        return other > known ? other : known;
    }
}
