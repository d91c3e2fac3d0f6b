package org.zerocross.solvers.stiff.jacobian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Result;
import org.zerocross.SolverState;
import org.zerocross.Sparsity;
import org.zerocross.Statistics;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.OnAdaptiveSolvers;

class SparseJacobianTest {
    private static final Optional<Sparsity> DETECT = Optional.of(Sparsity.detect());
    private static final double END = 0.1;

    private static Statistics solve(String name, Plate plate) {
        Result result = Solvers.create(name, plate).simulate(END, 1);
        assertThat(result.finalState()).containsExactly(plate.exact(END), within(1e-5));
        assertThat(result.statistics().get("njacs")).isPositive();
        return result.statistics();
    }

    @OnAdaptiveSolvers
    void aGivenPatternCostsOneCallForEachColour(String name) {
        Statistics counts = solve(name, new Plate(40));

        assertThat(counts.get("nfcnjacs")).isBetween(5 * counts.get("njacs"), 13 * counts.get("njacs"));
    }

    @OnAdaptiveSolvers
    void detectionCostsFarFewerCallsThanOneDenseJacobian(String name) {
        Statistics counts = solve(name, new Plate(40) {
            @Override
            public Optional<Sparsity> sparsity() {
                return DETECT;
            }
        });

        assertThat(counts.get("nfcnjacs") - 14 * counts.get("njacs")).isLessThan(40 * 40 / 4);
    }

    @OnAdaptiveSolvers
    void theProblemsJacobianRevealsThePatternForNothing(String name) {
        assertThat(solve(name, withJacobian(DETECT)).get("nfcnjacs")).isZero();
    }

    private static Plate withJacobian(Optional<Sparsity> sparsity) {
        return new Plate(40) {
            @Override
            public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
                entries(jacobian);
                return true;
            }

            @Override
            public Optional<Sparsity> sparsity() {
                return sparsity;
            }
        };
    }

    @OnAdaptiveSolvers
    void anEntryOutsideAGivenPatternIsNamed(String name) {
        Plate plate = withJacobian(Optional.of(Sparsity.builder(1600).build()));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(name, plate))
                .withMessageContainingAll("(0, 40)", "sparsity()");
    }

    @OnAdaptiveSolvers
    void aPatternOfAnotherSizeIsRefused(String name) {
        Plate plate = withJacobian(Optional.of(Sparsity.builder(7).build()));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(name, plate))
                .withMessageContainingAll("sparsity()", "7", "1600");
    }

    /** Tanks at level i fill at a unit rate. From t = 1 each is joined to its mirror image, and they level at once. */
    private static class Valves extends ExplicitProblem {
        static final int SIZE = 30;

        Valves() {
            super(new double[SIZE], 0, new boolean[1]);
        }

        @Override
        protected void initialValues(double[] y0) {
            Arrays.setAll(y0, i -> i);
        }

        boolean open(double t, boolean[] sw) {
            return t > 1;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            for (int i = 0; i < SIZE; i++) {
                yd[i] = 1 + (open(t, sw) ? 1e7 * (y[SIZE - 1 - i] - y[i]) : 0);
            }
        }

        @Override
        public Optional<Sparsity> sparsity() {
            return DETECT;
        }
    }

    @OnAdaptiveSolvers
    void aCouplingThatASwitchBringsIsFound(String name) {
        assertLevelled(name, new Valves() {
            @Override
            boolean open(double t, boolean[] sw) {
                return sw[0];
            }

            @Override
            public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                return sw[0] ? OptionalDouble.empty() : OptionalDouble.of(1);
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = true;
            }
        });
    }

    @OnAdaptiveSolvers
    void aCouplingThatABranchBringsIsFound(String name) {
        assertLevelled(name, new Valves());
    }

    /** With the coupling left out of the pattern, the steps would stay near 1e-7. */
    private static void assertLevelled(String name, Valves valves) {
        Result result = Solvers.create(name, valves).simulate(3);

        for (double level : result.finalState()) {
            assertThat(level).isCloseTo(3 + (Valves.SIZE - 1) / 2.0, within(1e-4));
        }
        assertThat(result.statistics().get("nsteps")).isLessThan(500);
    }

    /** Each level is held at 1 until its target 2 - t falls below that, and then follows it closely. */
    @OnAdaptiveSolvers
    void aComponentThatLeavesItsUpperBoundHasItsEntries(String name) {
        ExplicitProblem levels = new ExplicitProblem(new double[] {1, 1, 1}, 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = 1e7 * (2 - t - y[0]);
                yd[1] = 1e7 * (y[2] - y[1]);
                yd[2] = 1e7 * (y[0] - y[2]);
            }

            @Override
            public double upperBound(int component) {
                return 1;
            }

            @Override
            public Optional<Sparsity> sparsity() {
                return DETECT;
            }
        };

        Result result = Solvers.create(name, levels).simulate(1.5);

        assertThat(result.finalState()).containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-5));
        assertThat(result.statistics().get("nsteps")).isLessThan(300);
    }

    /** Every derivative of the products is zero at the start. Once a_i = t has grown, b_i clings to it. */
    @OnAdaptiveSolvers
    void couplingsThatAreZeroAtTheStartAreFound(String name) {
        ExplicitProblem products = new ExplicitProblem(new double[40], 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                for (int i = 0; i < 20; i++) {
                    yd[i] = 1;
                    yd[39 - i] = 1e8 * y[i] * y[(i + 7) % 20] * (y[i] - y[39 - i]);
                }
            }

            @Override
            public Optional<Sparsity> sparsity() {
                return DETECT;
            }
        };

        Result result = Solvers.create(name, products).simulate(2);

        assertThat(result.finalState()[25]).isCloseTo(2, within(1e-5));
        assertThat(result.statistics().get("nsteps")).isLessThan(300);
    }
}
