package org.zerocross.solvers.adams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

class AdamsTest {
    @Test
    void anExplicitStepCostsOneEvaluationOnceStarted() {
        long shorter = decay("ExplicitAdams", 1, 0.01).simulate(1).statistics().get("nfcns");
        long longer = decay("ExplicitAdams", 1, 0.01).simulate(2).statistics().get("nfcns");
        assertThat(longer - shorter).isEqualTo(100);
    }

    @Test
    void theConvergedCorrectorOfOrderTwoIsTheTrapezoidalRule() {
        Solver solver = decay("ImplicitAdams", 1, 0.1);
        solver.setOption("max_order", 2);
        solver.setOption("max_iters", 30);
        solver.set(Options.RTOL, 1e-14);
        solver.set(Options.ATOL, 0);
        Result result = solver.simulate(1);
        assertThat(result.finalState()[0]).isCloseTo(Math.pow(0.95 / 1.05, 10), within(1e-14));
        assertThat(result.statistics().get("nnfails")).isZero();
    }

    @Test
    void maxItersBoundsTheCorrectionsAndMissesAreCounted() {
        Solver solver = decay("ImplicitAdams", 1, 0.1);
        solver.setOption("max_order", 1);
        solver.setOption("max_iters", 1);
        solver.setOption("verbosity", "quiet");
        Result result = solver.simulate(1);
        // Euler's step, corrected once by the backward rule, multiplies by 1 - h + h^2.
        assertThat(result.finalState()[0]).isCloseTo(Math.pow(0.91, 10), within(1e-15));
        assertThat(result.statistics().get("nniters")).isEqualTo(10);
        assertThat(result.statistics().get("nnfails")).isEqualTo(10);
    }

    @Test
    void aStepWhoseCorrectorDivergesIsTakenInParts() {
        Solver solver = decay("ImplicitAdams", 100, 0.1);
        solver.setOption("verbosity", "quiet");
        Result result = solver.simulate(1);
        assertThat(result.statistics().get("nsteps")).isGreaterThan(10);
        assertThat(result.finalState()[0]).isCloseTo(0, within(1e-4));
    }

    @Test
    void refusesOptionsThatItCannotUse() {
        Solver solver = decay("ExplicitAdams", 1, 0.1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.setOption("max_iters", 2))
                .withMessageContaining("max_iters");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.setOption("max_order", 13))
                .withMessageContaining("12");
    }

    private static Solver decay(String name, double rate, double h) {
        Solver solver =
                Solvers.create(name, ExplicitProblem.of((t, y, yd) -> yd[0] = -rate * y[0], new double[] {1}, 0));
        solver.set(Options.H, h);
        return solver;
    }
}
