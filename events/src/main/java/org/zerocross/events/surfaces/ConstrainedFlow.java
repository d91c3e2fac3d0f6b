package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rhs in one mode. It is smooth, keeps held components and sliding functions constant, and looks only inside. */
final class ConstrainedFlow {
    private final Dynamics model;
    private final Surfaces surfaces;
    private final Bounds bounds;
    private final Mode mode;
    private final NormalSpeeds speeds;
    private final double[] inside;
    private final double[] spare;

    /** The last point and its slope. A step's end is asked for by the stepper, the locator and the row. */
    private final double[] point;

    private final double[] slope;
    private double time = Double.NaN;

    private int[] holding = {};
    private @Nullable FilippovBlend blend;

    ConstrainedFlow(Dynamics model, Surfaces surfaces, Bounds bounds, Mode mode, NormalSpeeds speeds) {
        this.model = model;
        this.surfaces = surfaces;
        this.bounds = bounds;
        this.mode = mode;
        this.speeds = speeds;
        inside = new double[mode.held.length];
        spare = new double[inside.length];
        point = new double[inside.length];
        slope = new double[inside.length];
        Arrays.fill(slope, Double.NaN);
    }

    /** Takes up the mode, and whatever else has changed in the model. */
    void enterMode() {
        forgetSlope();
        if (bounds.limits() > 0) {
            holding = IntStream.range(0, bounds.limits())
                    .filter(limit -> mode.held[bounds.component(limit)] == bounds.outward(limit))
                    .toArray();
        }
        if (surfaces.anySelecting()) {
            int[] events =
                    Arrays.stream(surfaces.selectors).filter(mode::slides).toArray();
            if (events.length == 0) {
                blend = null;
            } else if (blend == null || !Arrays.equals(blend.events, events)) {
                blend = new FilippovBlend(model, speeds, surfaces, events, inside.length);
            }
        }
    }

    void forgetSlope() {
        time = Double.NaN;
    }

    /** Returns the blend at the point evaluated last, or null if nothing slides. */
    @Nullable
    FilippovBlend blend() {
        return blend;
    }

    boolean holdsAny() {
        return holding.length > 0;
    }

    void confine(double[] y) {
        bounds.clamp(y);
        for (int limit : holding) {
            y[bounds.component(limit)] = bounds.value(limit);
        }
    }

    /** Returns the state as the model may see it, until the next call. */
    double[] confined(double[] y) {
        if (bounds.limits() == 0) {
            return y;
        }
        System.arraycopy(y, 0, inside, 0, y.length);
        confine(inside);
        return inside;
    }

    void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        if (blend == null && holding.length == 0) {
            model.rhs(t, confined(y), sw, yd);
            return;
        }
        System.arraycopy(freeSlope(t, y, sw), 0, yd, 0, yd.length);
        for (int limit : holding) {
            yd[bounds.component(limit)] = 0;
        }
    }

    /** Returns the slope that the held components too would have if they were let go, until the next call. */
    double[] freeSlope(double t, double[] y, boolean[] sw) {
        double[] seen = confined(y);
        if (t != time || !Arrays.equals(seen, point)) {
            System.arraycopy(seen, 0, point, 0, point.length);
            time = Double.NaN;
            if (blend == null) {
                model.rhs(t, point, sw, slope);
            } else {
                blend.evaluate(t, point, sw, slope);
            }
            time = t;
        }
        return slope;
    }

    /** Refuses a slide along so many surfaces that their switches must add up, if they do not. */
    void requireCompleteBlend(double t, double[] y, boolean[] sw) {
        if (blend == null || blend.events.length <= FilippovBlend.MOST_INTERACTING) {
            return;
        }
        freeSlope(t, y, sw);
        if (!blend.isComplete(t, point, spare)) {
            throw new IllegalStateException("At t = " + t + " the state slides along " + blend.events.length
                    + " surfaces whose switches interact in the rhs. At most " + FilippovBlend.MOST_INTERACTING
                    + " may; beyond that each switch must add a term of its own");
        }
    }
}
