package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.zerocross.ExplicitProblem;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.Vectors;

/** Compares a problem's own product with finite differences, in one direction at one point of each of its modes. */
final class ProductCheck {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_MODES = 16;

    /** Works out w (df/dy dy + df/dp dp) with the problem's own product. */
    interface Form {
        double of(double[] w, double[] dy, double[] dp);
    }

    private final Set<String> modes = new HashSet<>();

    /** Checks where the equation stands, unless this mode needs no check or is not smooth. */
    void verify(LinearEquation equation, String method, Form exact) {

        if (modes.size() == MOST_MODES || !modes.add(Arrays.toString(equation.sw))) {
            return;
        }

        ExplicitProblem problem = equation.model.problem;
        List<Cell> parameters = problem.getParameters().stream().map(Cell::of).toList();
        double[] y = equation.y;
        double[] p = parameters.stream().mapToDouble(Cell::get).toArray();
        double[] dy = direction(y, 0);
        double[] dp = direction(p, y.length);
        double[] centre = equation.model.f(equation.t, y, equation.sw);
        double[] slope = new double[y.length];
        Differences.Curve curve = (offset, values) -> {
            Cell.setAll(parameters, Vectors.plus(p, offset, dp));
            problem.rhs(equation.t, Vectors.plus(y, offset, dy), equation.sw, values);
            return true;
        };
        boolean smooth = new Differences(y.length, i -> 0).slope(curve, centre, 0, 0, 1, slope);
        Cell.setAll(parameters, p);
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
}
