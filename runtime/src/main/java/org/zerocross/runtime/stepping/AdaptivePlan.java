package org.zerocross.runtime.stepping;

import org.zerocross.Options;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.spi.Stepper;

/** Follows the stepper's advice, within the limits that the options set. */
final class AdaptivePlan implements StepPlan {
    /** Hairer's: a step that would leave less than a hundredth of itself goes all the way. */
    private static final double STRETCH = 1.01;

    /**
     * A first estimate is timid, often by this much, and at every event it would cost some three steps to grow out of
     * it. So the size from before the event is kept, up to what the controller could reach in one step anyway.
     */
    private static final double MOST_TIMES_THE_ESTIMATE = 10;

    /**
     * Nor is it kept far beyond the time since the last event. The interpolant of an unstable step can have a false root
     * near its start, and the same step would follow that event again and again.
     */
    private static final double MOST_TIMES_THE_LAST_STRETCH = 4;

    private final Stepper stepper;
    private final Diagnosis diagnosis;
    private final double direction;
    private final double inith;
    private final double minh;
    private final double maxh;
    private final double shortestShareOfT;

    /** Zero until it is known. */
    private double next;

    /** The stepper's own first size, or infinity unless the next size was chosen with it. */
    private double estimate = Double.POSITIVE_INFINITY;

    private double hint;
    private double lastStart;
    private double longestFirst = Double.POSITIVE_INFINITY;
    private double planned;
    private boolean cut;
    private boolean afterRejection;

    AdaptivePlan(Stepper stepper, Settings settings, Diagnosis diagnosis) {
        this.stepper = stepper;
        this.diagnosis = diagnosis;
        direction = settings.direction();
        inith = settings.get(Options.INITH);
        minh = Math.max(settings.get(Options.MINH), Double.MIN_NORMAL);
        maxh = settings.get(Options.MAXH);
        shortestShareOfT = Math.max(10 * settings.get(Options.UROUND), Math.ulp(1.0));
    }

    // Plain comparisons here and below: the next step waits for them, and Math.min is slower for its care of NaN.
    @Override
    public double size(double t) {
        if (next == 0) {
            next = inith > 0 ? inith : Math.min(firstSize(t), longestFirst);
        }
        if (isAllowed(t, next)) {
            return next;
        }
        if (maxh < Math.ulp(t)) {
            throw diagnosis.stepBelowResolution("maxh", maxh);
        }
        return Math.min(Math.max(next, shortest(t)), maxh);
    }

    private boolean isAllowed(double t, double size) {
        return size <= maxh && size >= minh && size >= shortestShareOfT * Math.abs(t);
    }

    /** Returns whether a step of this size would be taken as it is, and end well before the horizon. */
    boolean isOrdinary(double t, double size, double horizon) {
        return isAllowed(t, size) && direction * (horizon - t) > STRETCH * size;
    }

    /** Takes note of an ordinary attempt, made without {@link #end}, that is to be shortened. */
    void tried(double size) {
        planned = size;
    }

    private double firstSize(double t) {
        estimate = advice();
        double kept = Math.min(hint, MOST_TIMES_THE_LAST_STRETCH * Math.abs(t - lastStart));
        lastStart = t;
        return kept > estimate ? Math.min(kept, MOST_TIMES_THE_ESTIMATE * estimate) : estimate;
    }

    private double shortest(double t) {
        return Math.max(minh, shortestShareOfT * Math.abs(t));
    }

    @Override
    public double end(double t, double limit) {
        planned = size(t);
        double remaining = direction * (limit - t);
        cut = remaining < planned;
        if (remaining > STRETCH * planned) {
            return direction > 0 ? t + planned : t - planned;
        }
        boolean stretches = !afterRejection && remaining <= maxh + 4 * Math.ulp(limit);
        double end = t + direction * planned;
        return cut || stretches || direction * (end - limit) > 0 ? limit : end;
    }

    @Override
    public void accepted(double size) {
        afterRejection = false;
        estimate = Double.POSITIVE_INFINITY;
        next = advice();
        // A step that was cut short says nothing against the size planned before.
        if (cut && next >= size && next < planned) {
            next = planned;
        }
    }

    /** Does the work of {@link #accepted} after an ordinary step, and returns the next size. */
    double follow() {
        next = advice();
        return next;
    }

    private double advice() {
        double advice = stepper.stepSize();
        if (!(advice > 0)) {
            throw diagnosis.noProgress(advice);
        }
        return advice;
    }

    @Override
    public boolean shorten(double t, double size) {
        double tried = Math.min(size, planned);
        double advice = stepper.stepSize();
        next = advice > 0 && advice < size ? Math.min(advice, tried) : 0.5 * tried;
        // Far from t = 0 a step is a whole number of floats, and a small cut could round back to the same step.
        if (afterRejection || next == tried) {
            next = Math.min(next, Math.max(0.5 * tried, tried - Math.ulp(t)));
        }
        afterRejection = true;
        return tried > shortest(t);
    }

    @Override
    public void propose(double size) {
        next = size;
        hint = 0;
        estimate = Double.POSITIVE_INFINITY;
        longestFirst = Double.POSITIVE_INFINITY;
        afterRejection = false;
    }

    @Override
    public void reconsider() {
        hint = next > 0 ? next : hint;
        next = 0;
        afterRejection = false;
    }

    @Override
    public void limitFirstSize(double size) {
        longestFirst = size;
    }

    @Override
    public boolean keepsSize(double t, double limit) {
        return Math.abs(end(t, limit) - t) >= 2 * estimate;
    }
}
