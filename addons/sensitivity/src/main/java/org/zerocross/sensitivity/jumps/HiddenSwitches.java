package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Window;

/**
 * Looks for a jump of the right-hand side that no event announces, as in {@code y > c ? a : b}. The linearised equation
 * knows nothing of such a switch moving. An adaptive solver betrays one by the short steps with which it gets across.
 */
record HiddenSwitches(VariedModel model, Window window) {
    private static final int NEIGHBOURS = 6;
    private static final double SHORT = 0.25;

    void check() {
        boolean adaptive = model.trajectory.setup.choosesItsSteps();
        for (int step = 0; step < window.steps(); step++) {
            double longest = 0;
            for (int other = step - NEIGHBOURS; other <= step + NEIGHBOURS; other++) {
                longest = Math.max(longest, length(other));
            }
            if (!adaptive || length(step) <= SHORT * longest) {
                examine(window.segment.inside(window.time(step)), window.segment.inside(window.time(step + 1)));
            }
        }
    }

    private double length(int step) {
        return window.time(step + 1) - window.time(step);
    }

    private double[] f(double t) {
        return model.f(t, window.y(t), window.segment.sw());
    }

    /** Halves the interval towards the component that is least like a straight line, for as long as it stays so. */
    private void examine(double from, double to) {
        double left = from;
        double right = to;
        double[] atLeft = f(left);
        double[] atRight = f(right);
        double[] size = Vectors.plus(atRight, -1, atLeft);
        double narrowest = 1e-9 * (to - from) + 8 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        int jumping = -1;
        while (right - left > narrowest) {
            double middle = left + (right - left) / 2;
            double[] atMiddle = f(middle);
            double floor = 1e-10 * Vectors.largest(atMiddle);
            jumping = -1;
            for (int i = 0; i < size.length && jumping < 0; i++) {
                double larger = Math.max(Math.abs(atMiddle[i] - atLeft[i]), Math.abs(atRight[i] - atMiddle[i]));
                double noise = 1e-6 * (Math.abs(atLeft[i]) + Math.abs(atRight[i])) + floor;
                boolean persists = larger > 0.6 * Math.abs(atRight[i] - atLeft[i]) && larger > 0.1 * Math.abs(size[i]);
                jumping = persists && larger > noise ? i : -1;
            }
            if (jumping < 0) {
                return;
            }
            if (Math.abs(atMiddle[jumping] - atLeft[jumping]) > Math.abs(atRight[jumping] - atMiddle[jumping])) {
                right = middle;
                atRight = atMiddle;
            } else {
                left = middle;
                atLeft = atMiddle;
            }
        }
        if (jumping >= 0 && to - from > 1e3 * narrowest) {
            requireFixed(left, jumping, atLeft[jumping], Math.abs(atRight[jumping] - atLeft[jumping]));
        }
    }

    /** A jump at a fixed time is harmless. One that an argument can move across {@code t} is not. */
    private void requireFixed(double t, int component, double value, double jump) {
        double[] arguments = model.arguments(window.y(t), window.segment.start());
        for (int slot = 0; slot < arguments.length; slot++) {
            double step = 1e-6 * Math.max(Math.abs(arguments[slot]), slot < model.dimension ? 1e-3 : 1e-6);
            for (int side = -1; side <= 1; side += 2) {
                double near = probe(t, arguments, slot, side * step, component);
                double far = probe(t, arguments, slot, 2 * side * step, component);
                if (Math.abs(near - value) > jump / 2 && Math.abs(far - near) < jump / 8) {
                    throw new Refusal(
                            Refusal.Kind.NOT_SMOOTH,
                            t,
                            "the rhs of '" + model.problem.stateName(component) + "' jumps at a point that depends on '"
                                    + model.nameOf(slot) + "', and no event says so. Declare an event there");
                }
            }
        }
    }

    private double probe(double t, double[] arguments, int slot, double offset, int component) {
        double[] x = Vectors.moved(arguments, slot, offset);
        model.setCells(x, arguments);
        try {
            return model.f(t, Arrays.copyOf(x, model.dimension), window.segment.sw())[component];
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        } finally {
            model.setCells(arguments, x);
        }
    }
}
