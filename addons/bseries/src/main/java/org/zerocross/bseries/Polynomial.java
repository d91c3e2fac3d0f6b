package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A polynomial, from its constant term on, evaluated at a precision that its cancellations do not exhaust. */
record Polynomial(List<Coefficient> terms) {
    private static final int MAX_EVALUATIONS = 10_000;

    /** What the rounding of {@link Coefficient} leaves of a term that is zero. */
    private static final double NOISE = 1e-85;

    double value(double x) {
        Coefficient argument = Coefficient.near(x);
        Coefficient sum = Coefficient.ZERO;
        for (int power = terms.size() - 1; power >= 0; power--) {
            sum = sum.times(argument).plus(terms.get(power));
        }
        return sum.doubleValue();
    }

    /** Returns a linear combination with another polynomial of as many terms. */
    Polynomial combine(Coefficient factor, Polynomial other, Coefficient otherFactor) {
        return new Polynomial(IntStream.range(0, terms.size())
                .mapToObj(
                        i -> terms.get(i).times(factor).plus(other.terms.get(i).times(otherFactor)))
                .map(term -> term.isWithin(NOISE) ? Coefficient.ZERO : term)
                .toList());
    }

    /** Returns, ascending, where it changes sign between 0 and the limit: at most once between two of its extrema. */
    List<Double> crossings(double limit) {
        List<Double> crossings = new ArrayList<>();
        if (terms.size() < 2) {
            return crossings;
        }
        List<Double> ends = derivative().crossings(limit);
        ends.add(limit);
        BrentSolver solver = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
        double left = 0;
        for (double right : ends) {
            if (value(left) < 0 != value(right) < 0) {
                crossings.add(solver.solve(MAX_EVALUATIONS, x -> compressed(value(x)), left, right));
            }
            left = right;
        }
        return crossings;
    }

    /** Keeps the sign and the root, but spares the solver values that overflow. */
    private static double compressed(double value) {
        return Math.copySign(Math.log1p(Math.min(Math.abs(value), Double.MAX_VALUE)), value);
    }

    private Polynomial derivative() {
        return new Polynomial(IntStream.range(1, terms.size())
                .mapToObj(power -> terms.get(power).times(Coefficient.of(power)))
                .toList());
    }
}
