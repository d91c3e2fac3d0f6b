package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.sensitivity.numerics.Vectors;

class RandomProblemsTest {
    private static final double[] TIMES = {0.7, 1.9, 3};

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 8);
    }

    static Stream<Arguments> problems() {
        return seeds().boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of("Dopri5", 1, seed),
                        Arguments.of(seed % 4 == 0 ? "Rodas5P" : "Radau5", 1e4, seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothModesMatchDifferencesOfWholeRuns(int seed) {
        Reruns.assertAgreement(() -> new RandomHybrid(seed, 1), 3);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theAdjointOfASumOfSquaresMatchesTheChainRule(String solver, double rate, int seed) {
        Sensitivity sensitivity = Sensitivity.of(solver, new RandomHybrid(seed, rate))
                .option("rtol", 1e-8)
                .option("atol", 1e-8)
                .initialState(true)
                .seminorm(seed % 2 == 0)
                .denseSteps(seed % 3 == 0 ? 16 : 10_000);
        Derivatives forward = sensitivity.forward(TIMES);
        double[] byParameters = new double[5];
        double[] byStart = new double[3];
        for (int row = 0; row < TIMES.length; row++) {
            for (int i = 0; i < 3; i++) {
                Gradient y = forward.y(row, i);
                byParameters = Vectors.plus(byParameters, y.value(), y.byParameters());
                byStart = Vectors.plus(byStart, y.value(), y.byInitialState());
            }
        }

        Gradient adjoint = sensitivity.adjoint(
                (index, t, y, gradient) -> {
                    System.arraycopy(y, 0, gradient, 0, y.length);
                    return Vectors.dot(y, y) / 2;
                },
                TIMES);

        assertThat(forward.events()).hasSizeGreaterThan(2);
        double tolerance = 1e-6 * (1 + Vectors.largest(byParameters));
        assertThat(adjoint.byParameters()).containsExactly(byParameters, within(tolerance));
        assertThat(adjoint.byInitialState()).containsExactly(byStart, within(tolerance));
    }
}
