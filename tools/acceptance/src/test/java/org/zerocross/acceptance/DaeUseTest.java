package org.zerocross.acceptance;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.DaeSolver.assertNear;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Signal;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;
import org.zerocross.runtime.ensemble.Ensemble;
import org.zerocross.runtime.ensemble.Sweep;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Dae;
import org.zerocross.testmodels.Dae.Form;

/** DAEs with the rest of the product: output, restarts, parameters, inputs and ensembles. */
class DaeUseTest {
    /** A tank whose outflow y[1] is its level times a rate, less any inflow. */
    private static class Tank extends ImplicitProblem {
        final Parameter rate = parameter("rate", 1);
        final Input inflow = input("inflow", 0);
        long calls;

        Tank() {
            super(new double[] {1, 0}, new double[2], 0);
        }

        @Override
        public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
            calls++;
            r[0] = yd[0] + y[1];
            r[1] = y[1] - rate.value() * y[0] + inflow.value(t);
        }

        @Override
        public boolean algebraic(int component) {
            return component == 1;
        }
    }

    private static double[] both(double value) {
        return new double[] {value, value};
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf"})
    void theDerivativeCanBeReadWhereverTheStateCan(String name) {
        Tank tank = new Tank();
        Solver solver = Solvers.create(name, tank);
        solver.setOption("dense_output", true);

        Result result = solver.simulate(2, 7);

        assertThat(result.statistics().get("nfcns")).isEqualTo(tank.calls);
        for (int row = 0; row < result.size(); row++) {
            assertNear(result.yd(row), both(-exp(-result.t(row))), 1e-3);
        }
        assertNear(result.interpolate(0.77), both(exp(-0.77)), 1e-4);
        assertThat(solver.yd()).isEqualTo(result.yd(7));
        assertThat(solver.stream(2.5, 3))
                .hasSize(2)
                .allSatisfy(row -> assertNear(row.yd(), both(-exp(-row.t())), 1e-3));
        solver.step();
        solver.revert();
        assertNear(solver.yd(), both(-exp(-3)), 1e-3);
    }

    @Test
    void anExplicitProblemHasNoDerivativeToRead() {
        Solver solver = Solvers.create("Radau5", Dae.pendulum(1).as(Form.MASS_MATRIX));
        Result result = solver.simulate(0.1);

        assertThatIllegalStateException().isThrownBy(solver::yd).withMessageContaining("ImplicitProblem");
        assertThatIllegalStateException().isThrownBy(() -> result.yd(0)).withMessageContaining("ImplicitProblem");
    }

    @OnDaeSolvers
    void neitherOutputTimesNorAnEarlierRunChangeTheBits(DaeSolver on) {
        Solver solver = on.on(Dae.pendulum(1).event((t, y, sw) -> y[4] - 10, state -> {}), 1e-6, 1e-6);
        double[] first = solver.simulate(3).finalState();

        solver.reset();

        assertThat(solver.simulate(3, 37).finalState()).isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf"})
    void aRunGoesOnConsistentlyAfterAChangeOfParameterStateOrDirection(String name) {
        Tank tank = new Tank();
        Solver solver = Solvers.create(name, tank);
        solver.simulate(1);

        tank.rate.set(2);
        assertNear(solver.simulate(2).y(0), new double[] {exp(-1), 2 * exp(-1)}, 1e-4);
        solver.reInit(5, new double[] {3, 0}, new double[] {1, 1}, null);
        solver.setOption("backward", true);
        Result back = solver.simulate(4);

        assertNear(back.yd(0), new double[] {-6, -12}, 1e-6);
        assertNear(back.finalState(), new double[] {3 * exp(2), 6 * exp(2)}, 1e-4);
    }

    @Test
    void theDriftOfALooseRunDoesNotStopATighterOne() {
        Solver solver = new DaeSolver("Radau5", Form.RESIDUAL).on(Dae.pendulum(3), 1e-3, 1e-3);
        solver.simulate(1);
        solver.setOption("rtol", 1e-9);
        solver.setOption("atol", 1e-9);

        double[] y = solver.simulate(2).y(0);

        assertThat(y[0] * y[2] + y[1] * y[3]).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf"})
    void heldInputsAndImpulsesMakeTheAlgebraicVariablesJump(String name) {
        Tank tank = new Tank();
        tank.inflow.set(Signal.held(new double[] {0, 1, 3}, new double[] {1, 4, 4}));
        tank.scheduleImpulses(List.of(new Impulse(2, 0, 3 * exp(-1) + 1)));

        Result result = Solvers.create(name, tank).simulate(3);

        assertNear(DaeSolver.rowAfter(result.events().get(0), result), new double[] {5, 1}, 1e-4);
        assertNear(result.finalState(), new double[] {4 + exp(-1), exp(-1)}, 1e-4);
    }

    @Test
    void anImpulseOnAnAlgebraicVariableIsNotLostInSilence() {
        Tank tank = new Tank();
        tank.scheduleImpulses(List.of(new Impulse(0.5, 0, 1), new Impulse(0.5, 1, 0), new Impulse(1, 1, 2)));

        Console console = Console.during(() -> Solvers.create("Radau5", tank).simulate(2));

        assertThat(console.err().lines())
                .singleElement()
                .asString()
                .contains("'" + tank.stateName(1) + "' at t = 1.0 is lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf"})
    void whatAStepEventWritesIsMadeConsistent(String name) {
        Tank refilled = new Tank() {
            @Override
            public boolean stepEvents(SolverState state) {
                state.y()[0] = state.y()[0] < 0.5 ? 1 : state.y()[0];
                return false;
            }
        };

        Result result = Solvers.create(name, refilled).simulate(5);

        for (int row = 0; row < result.size(); row++) {
            assertThat(result.y(row, 1))
                    .isCloseTo(result.y(row, 0), within(1e-5))
                    .isGreaterThan(0.499);
        }
    }

    @Test
    void theMassMatrixIsReadOnceForEachRun() {
        class Heavy extends ExplicitProblem {
            final Parameter mass = parameter("mass", 2);
            int reads;

            Heavy() {
                super(new double[1], 0);
            }

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = 1;
            }

            @Override
            public double[][] massMatrix() {
                reads++;
                return new double[][] {{mass.value()}};
            }
        }
        Heavy heavy = new Heavy();
        Solver solver = Solvers.create("Radau5", heavy);

        solver.simulate(1);
        heavy.mass.set(4);

        assertThat(solver.simulate(2).finalState()[0]).isCloseTo(0.75, within(1e-9));
        assertThat(heavy.reads).isEqualTo(2);
    }

    @Test
    void aSweepRunsImplicitProblems() {
        List<Double> ends = Ensemble.of(Sweep.of(Tank::new).vary("rate", 1, 2, 3), 1)
                .solver("Bdf")
                .collect(member -> member.finalState()[1], Collectors.toList());

        for (int rate = 1; rate <= 3; rate++) {
            assertThat(ends.get(rate - 1)).isCloseTo(rate * exp(-rate), within(1e-4));
        }
    }

    @Test
    void aSolverThatCannotSaysSoBeforeItStartsAndNamesThoseThatCan() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solvers.create("Rodas5P", new Tank()))
                .withMessageContainingAll("implicit", "Rodas5P cannot", "Bdf", "Radau5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DaeSolver("Dopri5", Form.MASS_MATRIX)
                        .on(Dae.pendulum(1))
                        .simulate(1))
                .withMessageContainingAll("mass matrix", "Bdf", "Radau5", "Rodas5P");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DaeSolver("Bdf", Form.MASS_MATRIX)
                        .on(Dae.pendulum(3))
                        .simulate(1))
                .withMessageContaining("index 3")
                .withMessageEndingWith("Auto, Radau5");
        assertThat(Solvers.registry().find("Dopri5").fits(new Tank())).isFalse();
        assertThat(Solvers.registry().find("Bdf").fits(new Tank())).isTrue();
    }

    @OnDaeSolvers
    void suppressAlgLetsTheStepsPassOverAFastAlgebraicVariable(DaeSolver on) {
        Dae dae = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = -y[0];
                    f[1] = y[1] - Math.sin(200 * t);
                })
                .from(1, 0);
        Solver suppressed = on.on(dae, 1e-6, 1e-6);
        suppressed.setOption("suppress_alg", true);

        Result result = suppressed.simulate(2);

        assertThat(result.finalState()[0]).isCloseTo(exp(-2), within(1e-4));
        long otherwise = on.on(dae, 1e-6, 1e-6).simulate(2).statistics().get("nsteps");
        assertThat(result.statistics().get("nsteps")).isLessThan(otherwise / 3);
    }
}
