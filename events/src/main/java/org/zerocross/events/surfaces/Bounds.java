package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zerocross.Problem;

/** The bounds of a problem's components, as read at one time. A limit is one finite bound, lower or upper. */
public final class Bounds {
    private final double[] lower;
    private final double[] upper;
    /** Twice the component, plus 1 for an upper bound. */
    private final int[] limits;

    public Bounds(Problem problem) {
        int n = problem.getDimension();
        lower = IntStream.range(0, n).mapToDouble(problem::lowerBound).toArray();
        upper = IntStream.range(0, n).mapToDouble(problem::upperBound).toArray();
        for (int i = 0; i < n; i++) {
            if (!(lower[i] <= upper[i])) {
                throw new IllegalArgumentException("Component " + name(problem, i) + " has the lower bound " + lower[i]
                        + " and the upper bound " + upper[i] + ", which leave it no value");
            }
        }
        limits = IntStream.range(0, 2 * n)
                .filter(code -> Double.isFinite(code % 2 == 0 ? lower[code / 2] : upper[code / 2]))
                .toArray();
    }

    private static String name(Problem problem, int component) {
        return "'" + problem.stateName(component) + "' (y[" + component + "])";
    }

    public void requireInside(Problem problem, double[] y) {
        for (int i = 0; i < y.length; i++) {
            if (y[i] < lower[i] || y[i] > upper[i]) {
                throw new IllegalArgumentException("Component " + name(problem, i) + " starts at " + y[i] + ", "
                        + (y[i] < lower[i]
                                ? "below its lower bound " + lower[i]
                                : "above its upper bound " + upper[i]));
            }
        }
    }

    public boolean any() {
        return limits.length > 0;
    }

    public boolean sameAs(Bounds other) {
        return Arrays.equals(lower, other.lower) && Arrays.equals(upper, other.upper);
    }

    /** Returns the nearest value inside. A NaN stays one. */
    public double clamp(int component, double value) {
        return value < lower[component] ? lower[component] : value > upper[component] ? upper[component] : value;
    }

    public void clamp(double[] y) {
        for (int code : limits) {
            y[code / 2] = clamp(code / 2, y[code / 2]);
        }
    }

    int limits() {
        return limits.length;
    }

    int component(int limit) {
        return limits[limit] / 2;
    }

    /** Returns -1 for a lower bound and 1 for an upper one. */
    int outward(int limit) {
        return limits[limit] % 2 == 0 ? -1 : 1;
    }

    double value(int limit) {
        return outward(limit) < 0 ? lower[component(limit)] : upper[component(limit)];
    }

    /** Returns the distance from the bound, which is negative outside. */
    double gap(int limit, double[] y) {
        return outward(limit) * (value(limit) - y[component(limit)]);
    }
}
