package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;

/** The rows of a result, the hooks that see them, and dense output. */
class ResultTest {
    @Test
    void hasARowForEveryStep() {
        Run run = Model.oscillator().run("Dopri5", 5);
        assertThat(run.result().size()).isEqualTo(run.count("nsteps") + 1);
    }

    @OnAccurateSolvers
    void hasRowsAtEqualIntervals(String solver) {
        Result result = Model.oscillator().solver(solver).simulate(3, 30);
        assertThat(result.size()).isEqualTo(31);
        for (int row = 0; row <= 30; row++) {
            assertThat(result.t(row)).isCloseTo(0.1 * row, within(1e-15));
            assertThat(result.y(row, 0)).isCloseTo(Math.sin(0.1 * row), within(1e-6));
        }
    }

    @Test
    void sortsGivenTimesAndIgnoresThoseOutsideTheSpan() {
        double[] times = {0.1 + 0.2, 9, 0.1, -1, 0, 1};
        assertThat(Model.decay(1).runWithOutputs("Dopri5", 1, times).times()).containsExactly(0, 0.1, 0.1 + 0.2, 1);
        assertThat(times).startsWith(0.1 + 0.2, 9);
    }

    @Test
    void anEventAddsARowBeforeAndAfterItsHandler() {
        Result result = Model.ball(0, 0.5).solver("Dopri5").simulate(1.5, 1);
        assertThat(Run.times(result)).containsExactly(new double[] {0, 1, 1, 1.5}, within(1e-9));
        assertThat(result.y(1, 1)).isCloseTo(-2, within(1e-9));
        assertThat(result.y(2, 1)).isCloseTo(1, within(1e-9));
        Solver without = Model.ball(0, 0.5).option("store_event_points", false).solver("Dopri5");
        assertThat(Run.times(without.simulate(1.5, 1))).containsExactly(0, 1.5);
    }

    @Test
    void theLastRowIsTheStateThatTheLastHandlerLeft() {
        for (boolean eventRows : new boolean[] {true, false}) {
            Model.ramp()
                    .event((t, y, sw) -> y[0] - 1, state -> {
                        state.y()[0] = 7;
                        state.terminate();
                    })
                    .option("store_event_points", eventRows)
                    .runWithOutputs("Dopri5", 5, 0.5, 3)
                    .ends(Status.TERMINATED)
                    .at(1)
                    .withState(7);
            Model.ramp()
                    .at(5, state -> state.y()[0] = 7)
                    .option("store_event_points", eventRows)
                    .runWithOutputs("Dopri5", 5, 0.5, 5)
                    .withState(7);
        }
    }

    @Test
    void aResultIsUntouchedByItsReaderAndByLaterRuns() {
        Solver solver = Model.ball(0, 0.5).solver("Dopri5");
        Result first = solver.simulate(1.5);
        double[] end = first.finalState().clone();
        long steps = first.statistics().get("nsteps");
        first.finalState()[0] = 99;
        first.y(first.size() - 1)[0] = 99;
        solver.simulate(2.9);
        assertThat(first.finalState()).isEqualTo(end);
        assertThat(first.events()).hasSize(1);
        assertThat(first.statistics().get("nsteps")).isEqualTo(steps);
    }

    @Test
    void theEventLogCanBeLeftOut() {
        Run run = Model.ball(0, 0.5).option("store_events", false).run("Dopri5", 2.9);
        assertThat(run.events()).isEmpty();
        assertThat(run.count("nstateevents")).isEqualTo(5);
    }

    private static final class Diary extends ExplicitProblem {
        final List<String> hooks = new ArrayList<>();
        final List<Double> rows = new ArrayList<>();
        int rowsBeforeLastSlope;
        double lastValidTime = Double.POSITIVE_INFINITY;

        Diary() {
            super(new double[] {1}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            if (t > lastValidTime) {
                throw new IllegalStateException("No data");
            }
            rowsBeforeLastSlope = rows.size();
            yd[0] = -y[0];
        }

        @Override
        public void onStart() {
            hooks.add("start with " + rows.size() + " rows");
        }

        @Override
        public void onRow(double t, double[] y, boolean[] sw) {
            rows.add(t);
        }

        @Override
        public void onFinish(Result result) {
            hooks.add(result.status() + " with " + rows.size() + " rows");
        }

        @Override
        public void onReset() {
            hooks.add("reset");
        }
    }

    @Test
    void theHooksFrameARun() {
        Diary diary = new Diary();
        Solver solver = Solvers.create("Dopri5", diary);
        solver.simulate(4, 4);
        solver.reset();
        assertThat(diary.hooks).containsExactly("start with 0 rows", "COMPLETED with 5 rows", "reset");
        assertThat(diary.rows).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void rowsCanBeStreamedAndNotStored() {
        Diary diary = new Diary();
        Solver solver = Solvers.create("Dopri5", diary);
        solver.setOption("store_rows", false);
        assertThat(Run.times(solver.simulate(4, 4))).containsExactly(0, 4);
        assertThat(diary.rows).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void reportingContinuouslyHandsOverRowsDuringTheRun() {
        for (boolean continuously : new boolean[] {true, false}) {
            Diary diary = new Diary();
            Solver solver = Solvers.create("Dopri5", diary);
            solver.setOption("report_continuously", continuously);
            solver.simulate(4, 100);
            assertThat(diary.rows).hasSize(101);
            assertThat(diary.rowsBeforeLastSlope > 50).isEqualTo(continuously);
        }
    }

    @OnAccurateSolvers
    void denseOutputGivesAnyTimeInEitherDirection(String name) {
        for (int direction : new int[] {1, -1}) {
            Solver solver = Model.oscillator()
                    .option("dense_output", true)
                    .option("backward", direction < 0)
                    .solver(name);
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
    void denseOutputGivesBothSidesOfAnEvent(String solver) {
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
                .run("Dop853", 5)
                .result();
        assertThat(result.interpolate(2)).containsExactly(new double[] {Math.cos(2)}, within(1e-6));
    }

    @Test
    void withoutDenseOutputOnlyTheLastStepCanBeInterpolated() {
        Solver solver = Model.oscillator().solver("Dopri5");
        Result result = solver.simulate(5);
        double inLastStep = (result.t(result.size() - 2) + 5) / 2;
        assertThat(solver.interpolate(inLastStep)[0]).isCloseTo(Math.sin(inLastStep), within(1e-6));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.interpolate(1));
        assertThatIllegalStateException()
                .isThrownBy(() -> result.interpolate(1))
                .withMessageContaining("dense_output");
    }

    @Test
    void dop853ComputesItsThreeExtraStagesOnlyInStepsThatNeedThem() {
        long plain = Model.oscillator().run("Dop853", 20).count("nfcns");
        assertThat(Model.oscillator().runWithOutputs("Dop853", 20, 7, 7.0001).count("nfcns"))
                .isEqualTo(plain + 3);
    }

    @Test
    void theRowHookGetsTheRowsSoFarWhenTheModelThrows() {
        Diary diary = new Diary();
        diary.lastValidTime = 2.5;
        Solver solver = Solvers.create("Dopri5", diary);
        assertThatIllegalStateException().isThrownBy(() -> solver.simulate(4, 4));
        assertThat(diary.rows)
                .startsWith(0.0, 1.0)
                .endsWith(solver.t())
                .hasSize(solver.getResult().size());
    }
}
