package org.zerocross.fit;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.zerocross.fit.Formula.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ImplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SimulationException;

class FitTest {
    static final Percentage CLOSE = withinPercentage(1e-4);

    private static final double[] TIMES = times(10, 0.5);

    static double[] times(int count, double spacing) {
        return IntStream.rangeClosed(1, count).mapToDouble(i -> i * spacing).toArray();
    }

    static double[] sample(double[] times, DoubleUnaryOperator function) {
        return Arrays.stream(times).map(function).toArray();
    }

    /** y = b1 exp(-b2 t). */
    private static Formula decay() {
        return new Formula(2, 1, 0, b -> vector(b[1]), (t, y, b) -> vector(-b[2] * y[0]));
    }

    /** y = b1 + b2 t. */
    private static Formula line() {
        return new Formula(2, 1, 0, b -> vector(b[1]), (t, y, b) -> vector(b[2]));
    }

    private static Fit fitOfDecay(Formula model) {
        return Fit.of(model).data("Y0", TIMES, sample(TIMES, t -> 3 * exp(-0.7 * t)));
    }

    @Test
    void aWeightedLineMatchesTheNormalEquationsWhateverTheOrderAndTheGaps() {
        double nan = Double.NaN;
        FitResult result = Fit.of(line())
                .parameter("b1", 0)
                .parameter("b2", 0)
                .data("y0", vector(2, 0, 9, 1, 1, 7), vector(4, 1, nan, 2, 4, 99), vector(1, 1, nan, 3, 1, 0))
                .run();

        // The sums of w, w t, w t t, w y and w t y are 6, 6, 8, 15 and 18, and the determinant is 12.
        assertThat(result.value("b1")).isCloseTo(1, CLOSE);
        assertThat(result.value("b2")).isCloseTo(1.5, CLOSE);
        assertThat(result.sumOfSquares()).isCloseTo(3, CLOSE);
        assertThat(result.observations()).isEqualTo(4);
        assertThat(result.degreesOfFreedom()).isEqualTo(2);
        assertThat(result.residualStandardDeviation()).isCloseTo(Math.sqrt(1.5), CLOSE);
        assertThat(result.standardError("b1")).isCloseTo(Math.sqrt(1.5 * 8 / 12), CLOSE);
        assertThat(result.standardError("b2")).isCloseTo(Math.sqrt(1.5 * 6 / 12), CLOSE);
        assertThat(result.correlation("b1", "b2")).isCloseTo(-6 / Math.sqrt(48), CLOSE);
        assertThat(result.toString()).contains("1.50000000", "0.86603", "-0.8660", "converged");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void theUnitsOfAStateThatStartsAtZeroDoNotMatter(double unit) {
        Formula filling = new Formula(2, 1, 0, b -> vector(0), (t, y, b) -> vector(b[2] * (b[1] - y[0])));

        FitResult result = Fit.of(filling)
                .parameter("b1", unit)
                .parameter("b2", 1)
                .data("y0", TIMES, sample(TIMES, t -> 3 * unit * (1 - exp(-2 * t))))
                .run();

        assertThat(result.value("b1")).isCloseTo(3 * unit, CLOSE);
        assertThat(result.value("b2")).isCloseTo(2, CLOSE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theProblemIsLeftAtTheFittedValuesAndSimulatesTheFittedCurve() {
        Formula model = decay();
        Fit fit = fitOfDecay(model).parameter("b1", 1).parameter("b2", 5);

        fit.run();

        assertThat(model.getParameter("b2").value()).isCloseTo(0.7, CLOSE);
        assertThat(fit.simulate().interpolate(1.23)[0]).isCloseTo(3 * exp(-0.7 * 1.23), CLOSE);
    }

    @Test
    void dataBeforeTheInitialTimeAreFittedBackwards() {
        double[] earlier = times(5, -0.5);

        FitResult result = Fit.of(decay())
                .parameter("b2", 1)
                .data("y0", earlier, sample(earlier, t -> exp(-0.7 * t)))
                .run();

        assertThat(result.value("b2")).isCloseTo(0.7, CLOSE);
    }

    @Test
    void anActiveBoundHoldsItsParameterWhileTheOthersFindTheirBest() {
        FitResult result = Fit.of(line())
                .parameter("b1", 0)
                .parameter("b2", 0, -1, 1)
                .data("y0", TIMES, sample(TIMES, t -> 2 * t))
                .run();

        assertThat(result.value("b2")).isEqualTo(1);
        assertThat(result.value("b1")).isCloseTo(2.75, CLOSE);
        assertThat(result.standardError("b2")).isNaN();
        assertThat(result.converged()).isTrue();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("b2 is held by its bound"));
    }

    @Test
    void aStartOnABoundLeavesIt() {
        FitResult result = fitOfDecay(decay())
                .parameter("b1", 10, 0, 10)
                .parameter("b2", 0, 0, Double.POSITIVE_INFINITY)
                .run();

        assertThat(result.value("b1")).isCloseTo(3, CLOSE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void parametersThatActOnlyTogetherAreNamedAndTheOthersKeepTheirErrors() {
        Formula product = new Formula(4, 1, 0, b -> vector(b[1]), (t, y, b) -> vector(-b[2] * b[3] * y[0]));
        double[] noisy = sample(TIMES, t -> 3 * exp(-0.7 * t) + 0.01 * Math.cos(2 * Math.PI * t));
        FitResult plain = Fit.of(decay())
                .parameter("b1", 1)
                .parameter("b2", 1)
                .data("y0", TIMES, noisy)
                .run();

        FitResult result = Fit.of(product)
                .parameter("b1", 1)
                .parameter("b2", 1)
                .parameter("b3", 2)
                .parameter("b4", 5)
                .data("y0", TIMES, noisy)
                .run();

        assertThat(result.converged()).isTrue();
        assertThat(result.value("b2") * result.value("b3")).isCloseTo(plain.value("b2"), CLOSE);
        assertThat(result.standardError("b1")).isCloseTo(plain.standardError("b1"), withinPercentage(0.01));
        assertThat(result.standardError("b2")).isInfinite();
        assertThat(result.correlation("b2", "b3")).isCloseTo(-1, within(1e-6));
        assertThat(result.value("b4")).isEqualTo(5);
        assertThat(result.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("cannot determine b4"),
                        warning -> assertThat(warning).contains("cannot tell b2 and b3 apart"));
    }

    @Test
    void parametersThatNoiseBlursTogetherAreNamed() {
        Formula filling = new Formula(2, 1, 0, b -> vector(0), (t, y, b) -> vector(b[2] * (b[1] - y[0])));
        double[] nearlyStraight =
                sample(TIMES, t -> 100 * (1 - exp(-0.01 * t)) + 0.1 * Math.cos(2 * Math.PI * t + Math.PI));

        FitResult result = Fit.of(filling)
                .parameter("b1", 50)
                .parameter("b2", 0.02)
                .data("y0", TIMES, nearlyStraight)
                .run();

        assertThat(result.warnings()).singleElement().asString().contains("cannot tell b1 and b2 apart", "correlation");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void trialPointsWhereTheModelFailsAreAvoided(boolean throwing) {
        int[] failures = {0};
        Formula fragile = new Formula(2, 1, 0, b -> vector(b[1]), (t, y, b) -> {
            if (b[2] < 0.6) {
                failures[0]++;
                if (throwing) {
                    throw new IllegalStateException("out of range");
                }
                return vector(Double.NaN);
            }
            return vector(-b[2] * y[0]);
        });

        FitResult result =
                fitOfDecay(fragile).parameter("b1", 0.2).parameter("b2", 2).run();

        assertThat(failures[0]).isPositive();
        assertThat(result.value("b2")).isCloseTo(0.7, CLOSE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aMinimumBeyondWhereTheModelWorksIsNotCalledConverged() {
        Formula fragile =
                new Formula(2, 1, 0, b -> vector(3), (t, y, b) -> vector(b[2] < 1 ? Double.NaN : -b[2] * y[0]));

        FitResult result = fitOfDecay(fragile).parameter("b2", 2).run();

        assertThat(result.converged()).isFalse();
        assertThat(result.value("b2")).isCloseTo(1, withinPercentage(0.1));
        assertThat(result.warnings().get(0)).contains("stalled", "failed");
    }

    @Test
    void aStartThatFailsThrowsAndLeavesTheParametersAlone() {
        Formula explosive = new Formula(2, 1, 0, b -> vector(1), (t, y, b) -> vector(b[2] * y[0] * y[0]));

        assertThatThrownBy(fitOfDecay(explosive).parameter("b2", 7)::run).isInstanceOf(SimulationException.class);
        assertThat(explosive.getParameter("b2").value()).isEqualTo(1);
    }

    @Test
    void aStiffModelIsFittedWithDefaultOptions() {
        Formula chain =
                new Formula(2, 2, 0, b -> vector(1, 0), (t, y, b) -> vector(-b[1] * y[0], b[1] * y[0] - b[2] * y[1]));
        double fast = 1e7;

        FitResult result = Fit.of(chain)
                .parameter("b1", 2)
                .parameter("b2", 3e6)
                .data("y1", TIMES, sample(TIMES, t -> 0.7 / (fast - 0.7) * exp(-0.7 * t)))
                .run();

        assertThat(result.value("b1")).isCloseTo(0.7, CLOSE);
        assertThat(result.value("b2")).isCloseTo(fast, CLOSE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void anImplicitProblemIsFittedOnAnAlgebraicVariable() {
        ImplicitProblem charging = new ImplicitProblem(new double[2], new double[2], 0) {
            private final Parameter resistance = parameter("resistance", 1);

            @Override
            public boolean algebraic(int component) {
                return component == 1;
            }

            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                r[0] = yd[0] - y[1];
                r[1] = 5 - y[0] - resistance.value() * y[1];
            }
        };

        FitResult result = Fit.of(charging)
                .parameter("resistance", 1)
                .data("y1", TIMES, sample(TIMES, t -> 2.5 * exp(-t / 2)))
                .run();

        assertThat(result.value("resistance")).isCloseTo(2, CLOSE);
    }

    @Test
    void anOscillatorThatStartsSeveralCyclesOffIsStillFitted() {
        Formula spring = new Formula(1, 2, 0, b -> vector(1, 0), (t, y, b) -> vector(y[1], -b[1] * y[0]));
        double[] times = times(100, 0.2);

        FitResult result = Fit.of(spring)
                .parameter("b1", 1)
                .data("y0", times, sample(times, t -> Math.cos(2 * t)))
                .run();

        assertThat(result.value("b1")).isCloseTo(4, CLOSE);
    }

    @Test
    void aModelThatCannotFollowTheDataSaysSo() {
        double[] times = times(40, 0.25);

        FitResult result = Fit.of(line())
                .parameter("b1", 1)
                .parameter("b2", 1)
                .data("y0", times, sample(times, Math::sin))
                .run();

        assertThat(result.warnings()).singleElement().asString().contains("misses the data systematically");
    }

    @Test
    void progressFallsFromTheStartAndTheLimitOnIterationsIsKept() {
        List<FitProgress> heard = new ArrayList<>();

        FitResult result = fitOfDecay(decay())
                .parameter("b1", 1)
                .parameter("b2", 5)
                .maxIterations(2)
                .onProgress(heard::add)
                .run();

        assertThat(heard).extracting(FitProgress::iteration).containsExactly(0, 1, 2);
        assertThat(heard).extracting(FitProgress::sumOfSquares).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(heard.get(0).values().values()).containsExactly(1.0, 5.0);
        assertThat(result.converged()).isFalse();
        assertThat(result.warnings().get(0)).contains("2 iterations");
    }

    @Test
    void anInterruptReturnsTheBestSoFar() {
        List<FitProgress> heard = new ArrayList<>();

        FitResult result = fitOfDecay(decay())
                .parameter("b1", 1)
                .parameter("b2", 5)
                .onProgress(progress -> {
                    heard.add(progress);
                    if (progress.iteration() == 1) {
                        Thread.currentThread().interrupt();
                    }
                })
                .run();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.converged()).isFalse();
        assertThat(result.value("b1")).isEqualTo(heard.get(1).values().get("b1"));
    }

    @Test
    void mistakesAreNamed() {
        Fit fit = Fit.of(decay());

        assertRefused(() -> fit.parameter("b3", 1), "'b3'");
        assertRefused(() -> fit.parameter("b1", 5, 0, 1), "outside its bounds");
        assertRefused(() -> fit.parameter("b1", 1, 2, 0), "lower bound");
        assertRefused(() -> fit.data("yo", TIMES, TIMES), "'yo'");
        assertRefused(() -> fit.data("y0", TIMES, vector(1)), "10 times but 1 values");
        assertRefused(() -> fit.data("y0", vector(1), vector(1), vector(-1)), "weight -1");
        assertRefused(() -> fit.option("rtoll", 1), "'rtol'");
        assertRefused(fit::run, "no parameter");
        assertRefused(
                fit.parameter("b1", 1).parameter("b2", 1).data("y0", vector(1), vector(1))::run, "more parameters");
        assertRefused(() -> fit.parameter("b1", 1), "twice");
        assertRefused(fit.data("y0", vector(-1), vector(1))::run, "before the model");
    }

    private static void assertRefused(Runnable mistake, String words) {
        assertThatIllegalArgumentException().isThrownBy(mistake::run).withMessageContaining(words);
    }
}
