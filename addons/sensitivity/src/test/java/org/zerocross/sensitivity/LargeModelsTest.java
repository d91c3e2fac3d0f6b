package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Sparsity;

/** A band or a sparse pattern makes the work of a stiff gradient proportional to the dimension. */
class LargeModelsTest {
    private static final double END = 0.1;

    /** Heat that spreads and drifts along a rod with cold ends. It starts in its slowest mode, and so stays in it. */
    private static class Rod extends ExplicitProblem {
        static final double DRIFT = 2;

        final Parameter spread = parameter("spread", 0.5);
        final Parameter loss = parameter("loss", 3);
        final int n;

        /** The weights of the left and the right neighbour, and of the cell itself. */
        final double left;

        final double right;
        final double own;
        transient long calls;

        Rod(int n) {
            super(new double[n], 0);
            this.n = n;
            right = (n + 1.0) * (n + 1);
            left = right + DRIFT * (n + 1);
            own = -left - right;
        }

        @Override
        protected void initialValues(double[] y0) {
            Arrays.setAll(y0, i -> Math.pow(left / right, i / 2.0) * Math.sin(Math.PI * (i + 1) / (n + 1)));
        }

        double flux(double[] y, int i, double before, double after) {
            return (i > 0 ? before * y[i - 1] : 0) + own * y[i] + (i < n - 1 ? after * y[i + 1] : 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            calls++;
            for (int i = 0; i < n; i++) {
                yd[i] = spread.value() * flux(y, i, left, right) - loss.value() * y[i];
            }
        }

        @Override
        public Optional<Band> band() {
            return Optional.of(new Band(1, 1));
        }

        void assertGradient(String solver, Mode mode) {
            double eigenvalue = own + 2 * Math.sqrt(left * right) * Math.cos(Math.PI / (n + 1));
            double y = getY0()[n / 2] * Math.exp(END * (spread.value() * eigenvalue - loss.value()));
            assertThat(mode.of(Sensitivity.of(solver, this), n / 2, END).byParameters())
                    .containsExactly(new double[] {END * eigenvalue * y, -END * y}, within(2e-5));
        }
    }

    private static final class ExactRod extends Rod implements VectorJacobianProduct, JacobianVectorProduct {
        ExactRod(int n) {
            super(n);
        }

        @Override
        public void timesJacobian(
                double t, double[] y, boolean[] sw, double[] w, double[] byState, double[] byParameter) {
            for (int i = 0; i < n; i++) {
                byState[i] = spread.value() * flux(w, i, right, left) - loss.value() * w[i];
                byParameter[0] += w[i] * flux(y, i, left, right);
                byParameter[1] -= w[i] * y[i];
            }
        }

        @Override
        public void jacobianTimes(double t, double[] y, boolean[] sw, double[] dy, double[] dp, double[] product) {
            for (int i = 0; i < n; i++) {
                product[i] = spread.value() * flux(dy, i, left, right)
                        - loss.value() * dy[i]
                        + dp[0] * flux(y, i, left, right)
                        - dp[1] * y[i];
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCallsOfTheRhsHardlyGrowWithTheDimension(Mode mode) {
        Rod small = new Rod(30);
        Rod large = new Rod(400);

        small.assertGradient("Radau5", mode);
        large.assertGradient("Radau5", mode);

        assertThat(large.calls).isLessThan(4 * small.calls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Bdf"})
    void theAdjointTransposesALopsidedBand(String solver) {
        ExplicitProblem chain = new ExplicitProblem(new double[] {1, 0, 0, 0, 0, 0}, 0) {
            private final Parameter rate = parameter("rate", 3);

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                Arrays.setAll(yd, i -> rate.value() * ((i > 0 ? y[i - 1] : 0) - y[i]));
            }

            @Override
            public Optional<Band> band() {
                return Optional.of(new Band(1, 0));
            }
        };

        // y2(1) = rate^2 exp(-rate) / 2
        assertThat(Mode.ADJOINT.of(Sensitivity.of(solver, chain), 2, 1).by("rate"))
                .isCloseTo(-1.5 * Math.exp(-3), within(1e-5));
    }

    /** Passes its content round a ring, which no band holds, with one more coupling that sets in late. */
    private static class Ring extends ExplicitProblem {
        static final int SIZE = 40;

        private final Parameter rate = parameter("rate", 3);

        Ring() {
            super(
                    IntStream.range(0, SIZE)
                            .mapToDouble(i -> i == SIZE - 1 ? 1 : 0)
                            .toArray(),
                    0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            for (int i = 0; i < SIZE; i++) {
                yd[i] = rate.value() * (y[(i + SIZE - 1) % SIZE] - y[i]);
            }
            yd[0] += 500 * Math.pow(Math.max(0, t - 1.7), 4) * y[7];
        }
    }

    @Test
    void aBandThatIsTooNarrowDoesNotSpoilTheAdjoint() {
        assertRightAtTheSeam(() -> new Ring() {
            @Override
            public Optional<Band> band() {
                return Optional.of(new Band(1, 1));
            }
        });
    }

    @Test
    void aDetectedPatternFollowsCouplingsThatComeAndGo() {
        assertRightAtTheSeam(() -> new Ring() {
            @Override
            public Optional<Sparsity> sparsity() {
                return Optional.of(Sparsity.detect());
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aDeclaredPatternServesAsABandDoes(Mode mode) {
        Rod rod = new Rod(100) {
            @Override
            public Optional<Sparsity> sparsity() {
                Sparsity.Builder pattern = Sparsity.builder(n);
                IntStream.range(1, n)
                        .forEach(i -> pattern.add(i, i).add(i, i - 1).add(i - 1, i));
                return Optional.of(pattern.add(0, 0).build());
            }

            @Override
            public Optional<Band> band() {
                return Optional.empty();
            }
        };
        Rod banded = new Rod(100);

        rod.assertGradient("Radau5", mode);
        banded.assertGradient("Radau5", mode);

        assertThat(rod.calls).isLessThan(2 * banded.calls);
    }

    private static void assertRightAtTheSeam(Supplier<Ring> rings) {
        assertThat(Mode.ADJOINT.of(rings.get(), 0, 2).byParameters())
                .containsExactly(Reruns.byParameters(Ring::new, 0, 2), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"Rodas5P,FORWARD", "Rodas5P,ADJOINT", "Auto,FORWARD", "Auto,ADJOINT"})
    void exactProductsUseTheBandToo(String solver, Mode mode) {
        new ExactRod(200).assertGradient(solver, mode);
    }
}
