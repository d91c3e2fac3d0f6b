package org.zerocross.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.zerocross.fit.Estimate.Standing;

/** The reasons to doubt an estimate. */
final class Diagnosis {
    /** Well-determined parameters can be correlated more closely still, so this counts only with large errors. */
    private static final double CLOSE_CORRELATION = 0.99;
    /** With a standard error of half its value, a parameter's 95% interval reaches zero. */
    private static final double LARGE_ERROR = 0.5;
    /** Noise changes sign from one value to the next. Residuals that follow each other more closely are a pattern. */
    private static final double SERIAL_CORRELATION = 0.5;
    /** A pattern that is this share of the data's variation is plain to see in a plot. */
    private static final double LARGE_PATTERN = 0.1;

    /** A fainter one than this is the model's imperfection, for no false minimum fits so well. */
    private static final double FAINT_PATTERN = 1e-3;

    private final Estimate estimate;
    private final List<String> names;
    /** The sum of the products of successive residuals. */
    private double pattern;
    /** The sum of the squares of the measured values about their means. */
    private double variation;

    Diagnosis(Estimate estimate, List<String> names) {
        this.estimate = estimate;
        this.names = names;
        estimate.trial.observations.series().forEach(this::measure);
    }

    private void measure(List<Integer> series) {
        double[] residuals = estimate.trial.residuals;
        for (int k = 1; k < series.size(); k++) {
            pattern += residuals[series.get(k - 1)] * residuals[series.get(k)];
        }
        List<Observation> values =
                series.stream().map(estimate.trial.observations::get).toList();
        double mean = values.stream()
                        .mapToDouble(each -> each.factor() * each.factor() * each.value())
                        .sum()
                / values.stream()
                        .mapToDouble(each -> each.factor() * each.factor())
                        .sum();
        variation += values.stream()
                .mapToDouble(each -> Math.pow(each.factor() * (each.value() - mean), 2))
                .sum();
    }

    /** Returns whether the descent stalled, ended on a plateau, or left much of the data unexplained. */
    boolean mayHaveGoneAstray() {
        return !isExact()
                && (!estimate.isAtAMinimum()
                        || isLarge()
                        || !those(Standing.WITHOUT_EFFECT).isEmpty()
                        || !those(Standing.ENTANGLED).isEmpty());
    }

    boolean mayBeAFalseMinimum() {
        return mayHaveGoneAstray() || (hasPattern() && estimate.trial.sumOfSquares() > FAINT_PATTERN * variation);
    }

    /** Returns whether the residuals are large, and no noise. */
    boolean missesTheData() {
        double squares = estimate.trial.sumOfSquares();
        // Where a constant would do better, any correlation counts that is beyond twice the scatter of noise's own.
        boolean worseThanAConstant =
                !isExact() && squares > variation && pattern > 2 * squares / Math.sqrt(estimate.trial.residuals.length);
        return worseThanAConstant || (hasPattern() && isLarge());
    }

    private boolean isExact() {
        return estimate.trial.misfit <= estimate.trial.noise;
    }

    private boolean hasPattern() {
        return !isExact() && pattern > SERIAL_CORRELATION * estimate.trial.sumOfSquares();
    }

    private boolean isLarge() {
        return estimate.trial.sumOfSquares() > LARGE_PATTERN * variation;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : those(Standing.WITHOUT_EFFECT)) {
            warnings.add(
                    "The data cannot determine " + name + ": at these values it has no effect on what was measured."
                            + " If it should have one, try another start, and read it where it is used, not in the constructor.");
        }
        if (!those(Standing.ENTANGLED).isEmpty()) {
            warnings.add("The data cannot tell " + listed(those(Standing.ENTANGLED))
                    + " apart: they determine only a combination. Fit fewer of them, or measure something else.");
        }
        addCorrelations(warnings);
        for (String name : those(Standing.AT_A_BOUND)) {
            warnings.add("Parameter " + name + " is held by its bound, so it has no standard error,"
                    + " and those of the others take it as known.");
        }
        if (estimate.degreesOfFreedom() == 0) {
            warnings.add("There are only as many measured values as parameters, so there are no standard errors.");
        }
        if (missesTheData()) {
            warnings.add("The model misses the data systematically, so the standard errors mean little."
                    + " This may be a local minimum: look at a plot, and try other starting values.");
        }
        if (estimate.refusal != null) {
            warnings.add("The derivatives are differences of whole simulations, and so less accurate. "
                    + estimate.refusal + ".");
        }
        return warnings;
    }

    private void addCorrelations(List<String> warnings) {
        for (int j = 0; j < names.size(); j++) {
            for (int i = 0; i < j; i++) {
                double correlation = estimate.correlation(i, j);
                if (Math.abs(correlation) > CLOSE_CORRELATION && isVague(i) && isVague(j)) {
                    warnings.add(String.format(
                            Locale.ROOT,
                            "The data cannot tell %s and %s apart: their correlation is %.5f, and their standard errors are large.",
                            names.get(i),
                            names.get(j),
                            correlation));
                }
            }
        }
    }

    private boolean isVague(int j) {
        return estimate.standing(j) == Standing.DETERMINED
                && estimate.standardError(j) > LARGE_ERROR * Math.abs(estimate.trial.x[j]);
    }

    private List<String> those(Standing standing) {
        return IntStream.range(0, names.size())
                .filter(j -> estimate.standing(j) == standing)
                .mapToObj(names::get)
                .toList();
    }

    private static String listed(List<String> several) {
        int last = several.size() - 1;
        return String.join(", ", several.subList(0, last)) + " and " + several.get(last);
    }
}
