package org.zerocross.solvers.stiff.defect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.OnAdaptiveSolvers;

class KinkTest {
    private static final double[] TOLERANCES = {1e-3, 1e-6, 1e-9};

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Auto"})
    void twoTanksLevelOutThroughAnOrificeAndStayLevel(String name) {
        ExplicitProblem tanks = ExplicitProblem.of(
                (t, y, yd) -> {
                    double flow = Math.signum(y[0] - y[1]) * Math.sqrt(Math.abs(y[0] - y[1]));
                    yd[0] = -flow;
                    yd[1] = flow / 2;
                },
                new double[] {2, 1},
                0);
        for (double tolerance : TOLERANCES) {
            Result result = solver(name, tanks, tolerance).simulate(10);

            assertThat(result.finalState()).containsExactly(new double[] {4.0 / 3, 4.0 / 3}, within(10 * tolerance));
            assertThat(result.size()).isLessThan(200);
        }
    }

    @OnAdaptiveSolvers
    void anEventOnAJumpInTheRhsFires(String name) {
        ExplicitProblem wall = new ExplicitProblem(new double[] {1}, 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = y[0] <= 0 ? 1000 : -1;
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
                state.terminate();
            }
        };
        for (double tolerance : TOLERANCES) {
            assertThat(solver(name, wall, tolerance).simulate(2).finalTime()).isCloseTo(1, within(200 * tolerance));
        }
    }

    /** The last component is zero but for the rounding of the other two, magnified by a small resistance. */
    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void aSignalThatIsOnlyNoiseDoesNotHoldTheStepsBack(String name) {
        ExplicitProblem bridge = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = -1e9 * (y[0] - Math.sin(t) - 2);
                    yd[1] = -1e9 * (y[1] - 3 * (Math.sin(t) + 2));
                    yd[2] = -1e12 * (y[2] - 1e3 * (y[0] - y[1] / 3));
                },
                new double[] {2, 6, 0},
                0);

        Result result = solver(name, bridge, 1e-6).simulate(10);

        assertThat(result.finalState()[0]).isCloseTo(Math.sin(10) + 2, within(1e-5));
        assertThat(result.size()).isLessThan(500);
    }

    private static Solver solver(String name, ExplicitProblem problem, double tolerance) {
        Solver solver = Solvers.create(name, problem);
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);
        return solver;
    }
}
