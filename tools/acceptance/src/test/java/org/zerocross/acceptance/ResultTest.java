package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.NamedSolver.DOP853;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.testmodels.Model;

/** The rows of a result, the hooks that see them, and dense output. */
class ResultTest {
    @OnAccurateSolvers
    void hasRowsAtEqualIntervals(NamedSolver solver) {
        Result result = Model.oscillator().solver(solver).simulate(3, 30);
        assertThat(result.size()).isEqualTo(31);
        for (int row = 0; row <= 30; row++) {
            assertThat(result.t(row)).isCloseTo(0.1 * row, within(1e-15));
            assertThat(result.y(row, 0)).isCloseTo(Math.sin(0.1 * row), within(1e-6));
        }
    }

    @OnAccurateSolvers
    void denseOutputGivesAnyTimeInEitherDirection(NamedSolver method) {
        for (int direction : new int[] {1, -1}) {
            Solver solver = Model.oscillator()
                    .option("dense_output", true)
                    .option("backward", direction < 0)
                    .solver(method);
            Result result = solver.simulate(10 * direction, 1);
            for (int k = 100; k >= 0; k--) {
                double t = direction * k / 10.0;
                assertThat(result.interpolate(t))
                        .containsExactly(new double[] {Math.sin(t), Math.cos(t)}, within(1e-6));
                assertThat(solver.interpolate(t)).containsExactly(result.interpolate(t), within(1e-12));
            }
            assertThatIllegalArgumentException().isThrownBy(() -> result.interpolate(11 * direction));
        }
    }

    @OnAccurateSolvers
    void denseOutputGivesBothSidesOfAnEvent(NamedSolver solver) {
        Result result = Model.ball(0, 0.5)
                .at(0, state -> state.sw()[1] = true)
                .at(2.2, state -> state.y()[0] = 9)
                .option("dense_output", true)
                .run(solver, 2.2)
                .result();
        double impact = result.events().get(1).t();
        assertThat(result.interpolateBefore(impact)[1]).isCloseTo(-2, within(1e-6));
        assertThat(result.interpolate(impact)[1]).isCloseTo(1, within(1e-6));
        assertThat(result.interpolate(1.5)).containsExactly(new double[] {0.25, 0}, within(1e-6));
        assertThat(result.interpolateBefore(2.2)[0]).isCloseTo(0.06, within(1e-6));
        assertThat(result.interpolate(2.2)[0]).isEqualTo(9);
    }

    @Test
    void denseOutputCanKeepChosenComponents() {
        Result result = Model.oscillator()
                .option("dense_components", List.of(1))
                .run(DOP853, 5)
                .result();
        assertThat(result.interpolate(2)).containsExactly(new double[] {Math.cos(2)}, within(1e-6));
    }

    @Test
    void dop853ComputesItsThreeExtraStagesOnlyInStepsThatNeedThem() {
        long plain = Model.oscillator().run(DOP853, 20).count("nfcns");
        assertThat(Model.oscillator().runWithOutputs(DOP853, 20, 7, 7.0001).count("nfcns"))
                .isEqualTo(plain + 3);
    }
}
