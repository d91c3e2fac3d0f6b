package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.Window;

/** Compares a problem's own product with finite differences, in one direction at one point of each of its modes. */
final class ProductCheck {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_MODES = 16;

    /** Works out w (df/dy dy + df/dp dp) with the problem's own product. */
    interface Form {
        double of(double[] w, double[] dy, double[] dp);
    }

    private final Set<String> modes = new HashSet<>();

    /** Moves the equation into its window and checks there, unless this mode needs no check or is not smooth. */
    void verify(LinearEquation equation, String method, Form exact) {
        Window window = equation.window();
        if (modes.size() == MOST_MODES || !modes.add(Arrays.toString(equation.sw))) {
            return;
        }
        equation.moveTo(window.time(window.steps() * 0.618));
        ExplicitProblem problem = equation.model.problem;
        List<Parameter> parameters = problem.getParameters();
        double[] y = equation.y;
        double[] p = parameters.stream().mapToDouble(Parameter::value).toArray();
        double[] dy = direction(y, 0);
        double[] dp = direction(p, y.length);
        double[] centre = equation.model.f(equation.t, y, equation.sw);
        double[] slope = new double[y.length];
        Differences.Curve curve = (offset, values) -> {
            set(parameters, Vectors.plus(p, offset, dp));
            problem.rhs(equation.t, Vectors.plus(y, offset, dy), equation.sw, values);
            return true;
        };
        boolean smooth = new Differences(new double[y.length]).slope(curve, centre, 0, 0, 1, slope);
        set(parameters, p);
        double[] weights = direction(new double[y.length], 7);
        double expected = Vectors.dot(weights, slope);
        double product = exact.of(weights, dy, dp);
        double allowed = TOLERANCE * Arrays.stream(slope).map(Math::abs).sum() + 1e-9 * (1 + Vectors.largest(centre));
        if (smooth && !(Math.abs(product - expected) <= allowed)) {
            throw new IllegalArgumentException(
                    method + " of " + problem.name() + " does not match its rhs at t = " + equation.t
                            + ": in a test direction it gives " + product + ", and finite differences " + expected);
        }
    }

    private static double[] direction(double[] x, int firstWeight) {
        double[] direction = new double[x.length];
        Arrays.setAll(direction, i -> Vectors.genericWeight(firstWeight + i) * (x[i] == 0 ? 1 : Math.abs(x[i])));
        return direction;
    }

    private static void set(List<Parameter> parameters, double[] values) {
        for (int i = 0; i < values.length; i++) {
            parameters.get(i).set(values[i]);
        }
    }
}
