package org.zerocross.solvers.stiff.radau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.StiffCase;

class ImplicitEulerTest {
    @Test
    void eachStepSolvesItsEquationHoweverNonlinear() {
        ExplicitProblem problem = ExplicitProblem.of((t, y, yd) -> yd[0] = -1e6 * y[0] * y[0], StiffCase.of(1), 0);

        Result result = Solvers.create("ImplicitEuler", problem).simulate(0.1);

        assertThat(result.size()).isEqualTo(11);
        for (int row = 1; row < result.size(); row++) {
            double root = (Math.sqrt(1 + 4e4 * result.y(row - 1, 0)) - 1) / 2e4;
            assertThat(result.y(row, 0)).isCloseTo(root, withinPercentage(1e-5));
        }
    }

    @Test
    void fixedStepsPassOverRobertsonsTransient() {
        Solver solver = Solvers.create("ImplicitEuler", StiffCase.ROBERTSON.problem());
        solver.set(Options.H, 100.0);

        Result result = solver.simulate(StiffCase.ROBERTSON.tfinal);

        assertThat(result.finalState()).containsExactly(StiffCase.ROBERTSON.expected, within(2e-4));
    }

    @Test
    void withoutAStepSizeItChoosesItsOwn() {
        Solver solver = Solvers.create("ImplicitEuler", StiffCase.ROBERTSON.problem());
        solver.set(Options.H, 0.0);

        Result result = solver.simulate(StiffCase.ROBERTSON.tfinal);

        assertThat(result.finalState()).containsExactly(StiffCase.ROBERTSON.expected, within(2e-4));
        assertThat(result.statistics().get("nsteps")).isLessThan(5000);
    }
}
