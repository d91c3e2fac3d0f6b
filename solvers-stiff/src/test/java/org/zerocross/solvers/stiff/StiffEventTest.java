package org.zerocross.solvers.stiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;

/** Events and output on a component so stiff that the ends of steps of any length would be accurate. */
class StiffEventTest {
    /** Follows sin t, and watches it pass a level. */
    private static class Follower extends ExplicitProblem {
        private final double level;

        Follower(double level) {
            super(new double[1], 0);
            this.level = level;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = -1e8 * (y[0] - Math.sin(t)) + Math.cos(t);
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[0] - level;
        }
    }

    @OnAdaptiveSolvers
    void everyCrossingIsFoundOnce(String name) {
        Result result = Solvers.create(name, new Follower(0.5)).simulate(10 * Math.PI);

        double[] expected = IntStream.range(0, 10)
                .mapToDouble(n -> n * Math.PI + (n % 2 == 0 ? 1 : -1) * Math.PI / 6)
                .toArray();
        assertThat(times(result)).containsExactly(expected, within(2e-5));
    }

    @OnAdaptiveSolvers
    void aNearGrazeIsTwoEventsAndANearMissIsNone(String name) {
        double root = Math.asin(1 - 1e-6);

        assertThat(times(tight(name, new Follower(1 - 1e-6)).simulate(3)))
                .containsExactly(StiffCase.of(root, Math.PI - root), within(1e-5));
        assertThat(times(tight(name, new Follower(1 + 1e-6)).simulate(3))).isEmpty();
    }

    @OnAdaptiveSolvers
    void aBallOnAStiffFloorLeavesWithTheSpeedThatDampingAllows(String name) {
        ExplicitProblem contact = new ExplicitProblem(StiffCase.of(1, -1), 0, new boolean[1]) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = y[1];
                yd[1] = sw[0] ? -1e10 * y[0] - 2e4 * y[1] : 0;
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0];
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = event.state(0) < 0;
            }
        };
        double duration = Math.PI / Math.sqrt(1e10 - 1e8);

        Result result = tight(name, contact).simulate(2);

        assertThat(times(result)).containsExactly(StiffCase.of(1, 1 + duration), within(1e-10));
        assertThat(result.finalState()[1]).isCloseTo(Math.exp(-1e4 * duration), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void outputBetweenStepsKeepsToTheInterpolationLimit(String name) {
        assertThat(largestError(name, 0)).isLessThan(50);
        assertThat(largestError(name, 1)).isLessThan(2);
        assertThat(largestError(name, Double.POSITIVE_INFINITY)).isGreaterThan(1000);
    }

    /** Returns it as a multiple of the tolerance at the sine's peak. */
    private static double largestError(String name, double limit) {
        Solver solver = Solvers.create(name, StiffCase.PROTHERO_ROBINSON.problem());
        solver.setOption("interpolation_limit", limit);
        Result result = solver.simulate(10, 1000);
        return IntStream.range(0, result.size())
                .mapToDouble(row -> Math.abs(result.y(row, 0) - Math.sin(result.t(row))) / 2e-6)
                .max()
                .orElseThrow();
    }

    private static Solver tight(String name, ExplicitProblem problem) {
        Solver solver = Solvers.create(name, problem);
        solver.set(Options.RTOL, 1e-10);
        solver.set(Options.ATOL, 1e-12);
        return solver;
    }

    private static double[] times(Result result) {
        return result.events().stream().mapToDouble(EventInfo::t).toArray();
    }
}
