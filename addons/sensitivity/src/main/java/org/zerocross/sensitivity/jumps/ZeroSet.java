package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.GroupTesting;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Refusal;

/** The zero set of one event function, as the solution meets it at a site. */
final class ZeroSet {
    /** The most that the crossing speed may change within the uncertainty of the crossing's time. */
    private static final double STEADY = 0.25;

    /** How many times steeper than on either side a function must be to count as jumping. */
    private static final double LEAP = 1e3;

    private static final int MOST_ITERATIONS = 30;
    private static final int MOST_NUDGES = 100;

    private final EventSite site;
    private final int index;
    private final double value;
    private final double speed;

    /** Whether the time alone has just thrown the function across zero, as a held input does. Nothing moves that. */
    private final boolean leaps;

    /** The size of the terms that cancel on the surface. */
    private final double terms;

    /** The derivatives by those arguments that have an effect. */
    private final Map<Integer, Double> slopes = new LinkedHashMap<>();

    private double blur;
    private boolean smooth = true;

    ZeroSet(EventSite site, int index) {
        this.site = site;
        this.index = index;
        double[] x = site.arguments();
        value = at(x);
        double[] aside = x.clone();
        Arrays.setAll(aside, j -> x[j] + Differences.STEP * Vectors.genericWeight(j) * site.size(j));
        double change = Math.abs(at(aside) - value);
        terms = Double.isFinite(change) ? change / Differences.STEP : 0;
        for (int slot :
                GroupTesting.find(x, 0, x.length, moved -> at(moved) == value).toArray()) {
            double size = site.size(slot);
            double slope = slope(
                    offset -> at(Vectors.moved(x, slot, offset)), value, x[slot], size, Differences.scale(x[slot]));
            slopes.put(slot, slope);
            blur += Math.abs(slope) * site.model().uncertainty(slot, x[slot]);
        }
        site.enter(site.memory(), x);
        leaps = smooth && leapsInTime();
        speed = leaps
                ? Math.copySign(
                        Double.POSITIVE_INFINITY, value * site.model().outputs.direction())
                : speed(site.point(), site.slope());
    }

    private boolean leapsInTime() {
        VariedModel model = site.model();
        double back = -model.outputs.direction() * model.resolution(site.t());
        DoubleUnaryOperator g =
                steps -> site.g(index, site.t() + steps * back, site.point().y());
        double before = g.applyAsDouble(1);
        double margin = blur + Math.abs(g.applyAsDouble(2) - before) + Math.abs(g.applyAsDouble(-1) - value);
        return before * value < 0
                && Math.min(Math.abs(before), Math.abs(value)) > margin
                && Math.abs(before - value) > LEAP * (margin - blur);
    }

    private double at(double[] x) {
        site.enter(site.memory(), x);
        return site.g(index, x, 0);
    }

    private double slope(DoubleUnaryOperator f, double centre, double x, double fine, double wide) {
        double[] slope = new double[1];
        Differences.Curve curve = (offset, values) -> {
            values[0] = f.applyAsDouble(offset);
            return true;
        };
        smooth &= new Differences(1, only -> terms).slopeToTheEdge(curve, new double[] {centre}, x, fine, wide, slope);
        return slope[0];
    }

    /** Returns dg/dt along a heading. */
    private double speed(Point point, double[] heading) {
        VariedModel model = site.model();
        return slope(
                shift -> model.g(point.t() + shift, Vectors.plus(point.y(), shift, heading), site.sw())[index],
                model.g(point.t(), point.y(), site.sw())[index],
                point.t(),
                0,
                model.duration);
    }

    /** Returns 1 if the function rises along the run, -1 if it falls, and otherwise 0. */
    int heading() {
        return (int) Math.signum(speed) * site.model().outputs.direction();
    }

    /** Returns whether a tangent changes the function by more than is lost among its terms. */
    boolean isMovedBy(double[] tangent) {
        return Vectors.significantSum(slopes.entrySet().stream()
                        .mapToDouble(slope -> slope.getValue() * tangent[slope.getKey()])
                        .toArray())
                != 0;
    }

    /** Returns how far the function may be from its true value. */
    double blur() {
        return blur;
    }

    /** Returns how far the crossing may be from its true time. */
    double timeBlur() {
        return blur == 0 ? 0 : blur / Math.abs(speed);
    }

    /** Returns the time that it takes to reach the surface, or that has passed since it was met. */
    double distance() {
        return leaps ? Double.POSITIVE_INFINITY : Math.abs(value / speed);
    }

    /** Checks that a small change of the arguments moves this crossing a little, and cannot remove it. */
    void requireClean(Trigger trigger) {
        VariedModel model = site.model();
        if (leaps || (blur == 0 && smooth)) {
            return;
        }
        int direction = model.outputs.direction();
        if (!smooth) {
            throw new Refusal(
                    Refusal.Kind.NOT_SMOOTH,
                    site.t(),
                    "the function of " + trigger.describe(model) + " has a kink or a jump where it fires");
        }
        if (trigger.sign() * direction * speed <= 0 || timeBlur() > model.duration) {
            throw grazing(model, index, site.t());
        }
        site.enter(site.memory(), site.arguments());
        double back = -direction * timeBlur();
        Point before = new Point(site.t() + back, site.state(site.arguments(), back));
        double earlier = speed(before, model.f(before.t(), before.y(), site.sw()));
        // A jump of an input changes the speed at once, and only a turn would then be a near miss.
        boolean steady = model.inputThatJumps(site.t(), timeBlur()).isPresent()
                ? earlier * speed > 0
                : Math.abs(earlier - speed) <= STEADY * Math.abs(speed);
        if (!steady) {
            throw grazing(model, index, site.t());
        }
    }

    static Refusal grazing(VariedModel model, int index, double t) {
        return new Refusal(
                Refusal.Kind.GRAZING,
                t,
                "the solution grazes event '" + model.problem.eventName(index)
                        + "', so a change within the tolerances decides whether it fires."
                        + " If it is a near thing and no true touch, tighten rtol and atol");
    }

    /**
     * Returns the time along the flow that brings the arguments {@code x} just to one side of the surface, where the
     * runtime would call the handler, or NaN. The model must have been entered with them.
     */
    double landing(double[] x, int side) {
        double g = site.g(index, x, 0);
        if (leaps) {
            return side * g > 0 ? 0 : Double.NaN;
        }
        if (g == value && side * g >= 0) {
            return 0;
        }
        double start = Math.abs(g);
        double shift = 0;
        for (int i = 0; i < MOST_ITERATIONS && g != 0; i++) {
            double next = site.g(index, x, shift - g / speed);
            if (!(Math.abs(next) < Math.abs(g))) {
                break;
            }
            shift -= g / speed;
            g = next;
        }
        if (!(Math.abs(g)
                <= 1e-3 * start + blur + Math.abs(speed) * site.model().resolution(site.t()))) {
            return Double.NaN;
        }
        double nudge = Math.max(Math.max(Math.abs(g / speed), Math.ulp(shift)), 1e-18 * site.model().duration);
        for (int i = 0; i < MOST_NUDGES; i++, nudge *= 2) {
            if (side * g > 0 || (g == 0 && value == 0)) {
                return shift;
            }
            shift += side * Math.signum(speed) * nudge;
            g = site.g(index, x, shift);
        }
        return Double.NaN;
    }
}
