package org.zerocross.events.surfaces;

import java.util.Arrays;

/** Differentiates the event functions along a direction in the state, or in time, by central differences. */
final class NormalSpeeds {
    /**
     * A formula for differences. Its bias on a curved surface, about 1e-9, only causes drift, which is projected away.
     * Its noise reaches the stepper.
     */
    @SuppressWarnings("ImmutableEnumChecker") // The weights are never written.
    enum Formula {
        /** Leaves 1e-12 of noise, which no step-size controller notices. */
        SECOND_ORDER(0x1p-13, 0.5),
        /** Leaves 1e-14, for a stepper that takes differences of the slope in its turn. */
        FOURTH_ORDER(0x1p-7, 2 / 3.0, -1 / 12.0);

        /** The share of its size by which a component is moved. */
        private final double share;

        private final double[] weights;

        Formula(double share, double... weights) {
            this.share = share;
            this.weights = weights;
        }
    }

    private final Dynamics model;
    private final Bounds bounds;
    private final Mode mode;
    private final double share;
    private final double inverseShare;
    private final double[] weights;
    private final double[] typical;
    private final double[] centre;
    private final double[] unheld;
    private final double[] ahead;
    private final double[] behind;
    private final double[] gAhead;
    private final double[] gBehind;
    private double interval;

    NormalSpeeds(Dynamics model, Bounds bounds, Mode mode, Resolution resolution) {
        this.model = model;
        this.bounds = bounds;
        this.mode = mode;
        Formula formula = model.isDifferenced() ? Formula.FOURTH_ORDER : Formula.SECOND_ORDER;
        share = formula.share;
        inverseShare = 1 / share;
        weights = formula.weights;
        int n = mode.held.length;
        typical = new double[n];
        Arrays.setAll(typical, resolution::typicalSize);
        centre = new double[n];
        unheld = new double[n];
        ahead = new double[n];
        behind = new double[n];
        gAhead = new double[mode.sliding.length];
        gBehind = new double[gAhead.length];
    }

    /**
     * Takes a step's length as the time in which g changes. A solution changes by a fraction of its size in a step, so
     * the interval is a few shares of that. Far from t = 0 it is more: a cube root then balances rounding and bias.
     */
    void setTimeScale(double t, double step) {
        double rounding = Math.ulp(t);
        double balanced = powerOfTwo((Math.getExponent(rounding) + 2 * Math.getExponent(step)) / 3);
        interval = Math.max(Math.max(4 * share * powerOfTwo(Math.getExponent(step)), balanced), 4 * rounding);
    }

    /** Writes the rates at which the chosen functions change as the free components move with {@code velocity}. */
    void along(double t, double[] y, boolean[] sw, double[] velocity, int[] chosen, double[] rates) {
        double[] free = bounds.any() ? withoutHeld(velocity) : velocity;
        // A power of two adds no rounding of its own.
        int exponent = paceExponent(y, free);
        double delta = share * powerOfTwo(-exponent);
        double inverse = inverseShare * powerOfTwo(exponent);
        double[] middle = bounds.any() ? awayFromBounds(y, delta, free) : y;
        for (int k = 0; k < weights.length; k++) {
            double distance = (k + 1) * delta;
            for (int i = 0; i < ahead.length; i++) {
                double move = distance * free[i];
                ahead[i] = middle[i] + move;
                behind[i] = middle[i] - move;
            }
            if (bounds.any()) {
                bounds.clamp(ahead);
                bounds.clamp(behind);
            }
            model.events(t, ahead, sw, gAhead);
            model.events(t, behind, sw, gBehind);
            for (int j = 0; j < chosen.length; j++) {
                rates[j] = (k == 0 ? 0 : rates[j]) + weights[k] * inverse * (gAhead[chosen[j]] - gBehind[chosen[j]]);
            }
        }
    }

    private double[] withoutHeld(double[] velocity) {
        for (int i = 0; i < unheld.length; i++) {
            unheld[i] = mode.held[i] == 0 ? velocity[i] : 0;
        }
        return unheld;
    }

    /** Returns the binary exponent of the fastest rate at which a component changes, in units of its size. */
    private int paceExponent(double[] y, double[] velocity) {
        int fastest = Double.MIN_EXPONENT;
        for (int i = 0; i < y.length; i++) {
            long ratio = bits(Math.abs(velocity[i])) - bits(Math.abs(y[i]) + typical[i]);
            fastest = Math.max(fastest, (int) (ratio >> 52));
        }
        return Math.min(fastest, -Double.MIN_EXPONENT);
    }

    /** Read as an integer, the bits of a positive number are nearly its logarithm, which spares a division. */
    private static long bits(double x) {
        return Double.doubleToRawLongBits(x);
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (Math.max(exponent, Double.MIN_EXPONENT) + Double.MAX_EXPONENT) << 52);
    }

    /** Returns the nearest point from which all moves stay inside. */
    private double[] awayFromBounds(double[] y, double delta, double[] velocity) {
        for (int i = 0; i < y.length; i++) {
            double far = weights.length * delta * velocity[i];
            centre[i] = bounds.clamp(i, bounds.clamp(i, y[i] + far) - 2 * far) + far;
        }
        return centre;
    }

    /** Adds the rates at which the chosen functions, whose values are {@code g}, change with time alone. */
    void addInTime(double t, double[] y, boolean[] sw, double[] g, int[] chosen, double[] rates) {
        double later = model.reach(t, 1);
        double earlier = model.reach(t, -1);
        double needed = 2 * weights.length * interval;
        boolean central = later > needed && earlier > needed;
        // A one-sided formula is of second order, and so needs the interval that goes with that.
        double shorter = Math.min(Formula.SECOND_ORDER.share / share * interval, 0.25 * Math.max(later, earlier));
        double near = (t + (central ? interval : later > earlier ? shorter : -shorter)) - t;
        if (near == 0 || !changesBy(t + near, y, sw, g, chosen)) {
            return;
        }
        if (!central) {
            model.events(t + 2 * near, y, sw, gBehind);
            for (int j = 0; j < chosen.length; j++) {
                int event = chosen[j];
                rates[j] += (4 * (gAhead[event] - g[event]) - (gBehind[event] - g[event])) / (2 * near);
            }
            return;
        }
        for (int k = 0; k < weights.length; k++) {
            if (k > 0) {
                model.events(t + (k + 1) * near, y, sw, gAhead);
            }
            model.events(t - (k + 1) * near, y, sw, gBehind);
            for (int j = 0; j < chosen.length; j++) {
                rates[j] += weights[k] * (gAhead[chosen[j]] - gBehind[chosen[j]]) / near;
            }
        }
    }

    /** Most surfaces stand still, and one call shows it. */
    private boolean changesBy(double time, double[] y, boolean[] sw, double[] g, int[] chosen) {
        model.events(time, y, sw, gAhead);
        for (int event : chosen) {
            if (gAhead[event] != g[event]) {
                return true;
            }
        }
        return false;
    }
}
