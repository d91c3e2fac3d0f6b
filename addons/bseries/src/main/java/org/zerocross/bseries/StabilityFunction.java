package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The factor by which a step multiplies the solution of y' = lambda y, as a function of x = -h lambda. */
record StabilityFunction(Polynomial numerator, Polynomial denominator) {
    /** Farther out, the rounding of published coefficients decides the leading terms. */
    private static final double FARTHEST = 1e6;

    /** Covers the rounding of this arithmetic where the magnitude touches 1, as in Chebyshev methods. */
    private static final double LEAST_SLACK = 1e-30;

    /** Crossings closer than this, relatively, are one root that numerator and denominator share. */
    private static final double SAME_ROOT = 1e-9;

    static StabilityFunction of(Formula step) {
        int stages = step.a().height();
        Matrix lessWeights = Matrix.of(
                stages,
                stages,
                (i, j) -> step.a().get(i, j).rounded().minus(step.weights().get(0, j)));
        return new StabilityFunction(determinant(lessWeights), determinant(step.a()));
    }

    double realInterval(double tolerance) {
        Coefficient limit = Coefficient.ONE.plus(Coefficient.near(Math.max(tolerance, LEAST_SLACK)));
        Polynomial belowUpper = denominator.combine(limit, numerator, Coefficient.of(-1));
        Polynomial aboveLower = denominator.combine(limit, numerator, Coefficient.ONE);
        List<Double> ends = new ArrayList<>(List.of(0.0, FARTHEST));
        ends.addAll(belowUpper.crossings(FARTHEST));
        ends.addAll(aboveLower.crossings(FARTHEST));
        Collections.sort(ends);
        for (int i = 0; i + 1 < ends.size(); i++) {
            double middle = (ends.get(i) + ends.get(i + 1)) / 2;
            boolean distinct = middle - ends.get(i) > SAME_ROOT * middle;
            if (distinct && Math.signum(belowUpper.value(middle)) * Math.signum(aboveLower.value(middle)) < 0) {
                return ends.get(i);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns det(I + x A), from the traces of A's powers by Newton's identities. */
    private static Polynomial determinant(Matrix a) {
        List<Coefficient> traces = new ArrayList<>();
        List<Coefficient> terms = new ArrayList<>(List.of(Coefficient.ONE));
        Matrix power = a;
        for (int k = 1; k <= a.height(); k++) {
            Matrix current = power;
            traces.add(IntStream.range(0, a.height())
                    .mapToObj(i -> current.get(i, i).rounded())
                    .reduce(Coefficient.ZERO, Coefficient::plus));
            Coefficient sum = Coefficient.ZERO;
            for (int i = 0; i < k; i++) {
                Coefficient term = terms.get(k - 1 - i).times(traces.get(i));
                sum = i % 2 == 0 ? sum.plus(term) : sum.minus(term);
            }
            terms.add(sum.over(Coefficient.of(k)));
            power = a.times(power);
        }
        return new Polynomial(terms);
    }
}
