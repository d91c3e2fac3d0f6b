package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.testmodels.Model.FLIP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Signal;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** A bound holds its component. Every {@link Model} fails its test if a callback sees a value outside. */
class BoundsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Filled from a table, up to a capacity. */
    private static class Tank extends ExplicitProblem {
        final Parameter capacity = parameter("capacity", 2);
        final Input inflow = input("inflow", 0);

        Tank() {
            super(new double[] {1}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = inflow.value(t);
        }

        @Override
        public double lowerBound(int component) {
            return 0;
        }

        @Override
        public double upperBound(int component) {
            return capacity.value();
        }

        @Override
        public String stateName(int component) {
            return "level";
        }
    }

    @OnAccurateSolvers
    void aTankRunsDryAndRefills(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> (sw[0] ? 1 : 0) - sqrt(y[0]))
                .between(0, NONE)
                .at(3, FLIP)
                .run(solver, 2 + 2 * log(2))
                .completes()
                .to(1e-5)
                .withState(0.25);
    }

    @OnAccurateSolvers
    void anEventAtTheBoundFiresOnce(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -1 - sqrt(y[0]))
                .between(0, NONE)
                .event((t, y, sw) -> y[0])
                .run(solver, 3)
                .completes()
                .withEventsAt(2 - 2 * log(2))
                .to(0)
                .withState(0);
    }

    @OnAccurateSolvers
    void aSaturatedIntegratorIsReleasedWhenItsDerivativeTurns(NamedSolver solver) {
        Solver saturating = new Model()
                .state(0, (t, y, sw) -> cos(t))
                .between(-0.5, 0.5)
                .option("dense_output", true)
                .solver(solver);
        Result result = saturating.simulate(5.5, 1000);
        assertThat(result.finalState()[0]).isCloseTo(sin(5.5) + 0.5, within(1e-6));
        assertThat(result.events()).extracting(event -> event.held(0)).containsExactly(1, -1, 1, -1);
        assertThat(result.events().stream().mapToDouble(EventInfo::t).toArray())
                .containsExactly(new double[] {PI / 6, PI / 2, PI, 1.5 * PI}, within(1e-6));
        assertThat(result.statistics().get("nholds")).isEqualTo(2);
        assertThat(IntStream.range(0, result.size())).allMatch(row -> Math.abs(result.y(row, 0)) <= 0.5);
        assertThat(IntStream.range(0, 5500)).allMatch(i -> Math.abs(result.interpolate(i / 1e3)[0]) <= 0.5);
    }

    @OnAccurateSolvers
    void aComponentStartsHeldAndAnotherReadsIt(NamedSolver solver) {
        Model model =
                new Model().state(1, (t, y, sw) -> 1 - t).between(-NONE, 1).state(0, (t, y, sw) -> y[0]);
        model.run(solver, 3).completes().withState(-1, 5 / 3.0);
    }

    @OnAccurateSolvers
    void aDerivativeThatLeavesZeroSmoothlyReleases(NamedSolver solver) {
        Model model = new Model().state(1, (t, y, sw) -> Math.max(0, t - 3) - (y[0] > 0 && t < 2 ? 1 : 0));
        model.between(0, NONE).run(solver, 5).completes().withState(2);
    }

    @OnAccurateSolvers
    void aBoundHoldsBackwardsInTime(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> cos(t))
                .between(-0.5, 0.5)
                .backward()
                .run(solver, -5.5)
                .completes()
                .withState(-sin(5.5) - 0.5);
    }

    @OnAccurateSolvers
    void aBoundAndASlideWorkTogether(NamedSolver solver) {
        // The second follows the first along a slide, which stops at its bound.
        new Model()
                .state(0, (t, y, sw) -> 1)
                .between(0, 2)
                .state(0, (t, y, sw) -> sw[0] ? -3 : 3)
                .selecting(0, (t, y, sw) -> y[1] - y[0] * y[0] / 2)
                .run(solver, 4)
                .completes()
                .withState(2, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void boundsThatOnlyRoundingReachesCostLittle(NamedSolver solver) {
        long[] steps = new long[2];
        for (int bounded = 0; bounded < 2; bounded++) {
            double lower = bounded == 0 ? -NONE : 0;
            double upper = bounded == 0 ? NONE : 1;
            Run run = new Model()
                    .state(1, (t, y, sw) -> -0.04 * y[0] + 1e4 * y[1] * y[2])
                    .between(lower, upper)
                    .state(0, (t, y, sw) -> 0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1])
                    .between(lower, upper)
                    .state(0, (t, y, sw) -> 3e7 * y[1] * y[1])
                    .between(lower, upper)
                    .state(0, (t, y, sw) -> 1e6 * (1 - y[3]))
                    .between(lower, upper)
                    .run(solver, 1e11);
            // Robertson's reaction, from the Test Set for IVP Solvers.
            run.completes().to(1e-8).withState(0.2083340149701255e-7, 0.8333360770334713e-13, 0.9999999791665050, 1);
            steps[bounded] = run.count("nsteps");
        }
        assertThat(steps[1]).isLessThan(2 * steps[0]);
    }

    @OnEverySolver
    void everySolverHolds(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> cos(t))
                .between(-0.5, 0.5)
                .run(solver, 5.5)
                .completes()
                .to(2e-3)
                .withState(sin(5.5) + 0.5);
    }

    @Test
    void anInputAnImpulseAndAParameterMoveAHeldComponent() {
        Tank tank = new Tank();
        tank.inflow.set(Signal.held(new double[] {0, 3, 4, 20}, new double[] {1, -1, 1, 1}));
        tank.scheduleImpulses(List.of(new Impulse(4.25, 0, 100)));
        Solver solver = Solvers.create("Dopri5", tank);
        assertThat(solver.simulate(4).finalState()[0]).isCloseTo(1, within(1e-9));
        assertThat(solver.simulate(4.25).finalState()).containsExactly(2);
        solver.simulate(5);
        tank.capacity.set(5);
        assertThat(solver.simulate(6).finalState()[0]).isCloseTo(3, within(1e-9));
    }

    @Test
    void aStartOutsideIsRefusedByName() {
        Tank tank = new Tank();
        tank.capacity.set(0.5);
        assertThatThrownBy(() -> Solvers.create("Dopri5", tank).simulate(1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'level'", "upper bound 0.5");
        tank.capacity.set(-1);
        assertThatThrownBy(() -> Solvers.create("Dopri5", tank)).hasMessageContainingAll("'level'", "no value");
    }

    @Test
    void aMassMatrixIsRefused() {
        Tank tank = new Tank() {
            @Override
            public double[][] massMatrix() {
                return new double[][] {{2}};
            }
        };
        assertThatThrownBy(() -> Solvers.create("Radau5", tank).simulate(1)).hasMessageContaining("bounds, which need");
    }
}
