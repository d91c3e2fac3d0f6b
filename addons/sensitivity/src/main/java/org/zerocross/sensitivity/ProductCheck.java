package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;

/** Compares a problem's own products with finite differences, in one direction at one point of each of its modes. */
final class ProductCheck {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_MODES = 16;

    /** A direction in the state and the parameters, and the derivative of the right-hand side along it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(double t, double[] y, double[] dy, double[] dp, double[] slope, double noise) {}

    private final Model model;
    private final List<Parameter> parameters;
    private final Set<String> modes = new HashSet<>();

    ProductCheck(Model model) {
        this.model = model;
        parameters = model.problem.getParameters();
    }

    void verifyForward(JacobianVectorProduct exact, Segment segment, Window window) {
        Sample sample = sample(segment, window);
        if (sample != null) {
            double[] product = new double[model.dimension];
            exact.jacobianTimes(sample.t(), sample.y(), segment.sw, sample.dy(), sample.dp(), product);
            compare("jacobianTimes", sample, Vectors.dot(weights(), product));
        }
    }

    void verifyAdjoint(VectorJacobianProduct exact, Segment segment, Window window) {
        Sample sample = sample(segment, window);
        if (sample != null) {
            double[] byState = new double[model.dimension];
            double[] byParameter = new double[parameters.size()];
            exact.timesJacobian(sample.t(), sample.y(), segment.sw, weights(), byState, byParameter);
            compare("timesJacobian", sample, Vectors.dot(byState, sample.dy()) + Vectors.dot(byParameter, sample.dp()));
        }
    }

    private double[] weights() {
        double[] weights = new double[model.dimension];
        Arrays.setAll(weights, i -> Vectors.genericWeight(i + 7));
        return weights;
    }

    private void compare(String method, Sample sample, double product) {
        double expected = Vectors.dot(weights(), sample.slope());
        double terms = Arrays.stream(sample.slope()).map(Math::abs).sum();
        if (!(Math.abs(product - expected) <= TOLERANCE * terms + sample.noise())) {
            throw new IllegalArgumentException(
                    method + " of " + model.problem.name() + " does not match its rhs at t = " + sample.t()
                            + ": in a test direction it gives " + product + ", and finite differences " + expected);
        }
    }

    /** Returns null if this mode needs no check, or finite differences cannot make one. */
    private @Nullable Sample sample(Segment segment, Window window) {
        if (modes.size() == MOST_MODES || !modes.add(Arrays.toString(segment.sw))) {
            return null;
        }
        double t = window.time(window.steps() * 0.618);
        double[] y = window.y(t);
        double[] p = parameters.stream().mapToDouble(Parameter::value).toArray();
        double[] dy = direction(y, 0);
        double[] dp = direction(p, y.length);
        double[] centre = model.f(t, y, segment.sw);
        double[] slope = new double[y.length];
        Differences.Curve curve = (offset, values) -> {
            try {
                set(Vectors.plus(p, offset, dp));
                model.problem.rhs(t, Vectors.plus(y, offset, dy), segment.sw, values);
                return true;
            } catch (RuntimeException outsideItsDomain) {
                return false;
            }
        };
        boolean smooth = new Differences(new double[y.length]).slope(curve, centre, 0, 0, 1, slope);
        set(p);
        return smooth ? new Sample(t, y, dy, dp, slope, 1e-9 * (1 + Vectors.largest(centre))) : null;
    }

    private static double[] direction(double[] x, int firstWeight) {
        double[] direction = new double[x.length];
        Arrays.setAll(direction, i -> Vectors.genericWeight(firstWeight + i) * (x[i] == 0 ? 1 : Math.abs(x[i])));
        return direction;
    }

    private void set(double[] values) {
        for (int i = 0; i < values.length; i++) {
            parameters.get(i).set(values[i]);
        }
    }
}
