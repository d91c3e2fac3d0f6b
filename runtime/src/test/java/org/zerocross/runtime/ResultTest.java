package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.runtime.TableauSolver.DOPRI5;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** The rows of a result, the hooks that see them, and dense output. */
class ResultTest {
    @Test
    void hasARowForEveryStep() {
        Run run = Model.oscillator().run(DOPRI5, 5);
        assertThat(run.result().size()).isEqualTo(run.count("nsteps") + 1);
    }

    @Test
    void sortsGivenTimesAndIgnoresThoseOutsideTheSpan() {
        double[] times = {0.1 + 0.2, 9, 0.1, -1, 0, 1};
        assertThat(Model.decay(1).runWithOutputs(DOPRI5, 1, times).times()).containsExactly(0, 0.1, 0.1 + 0.2, 1);
        assertThat(times).startsWith(0.1 + 0.2, 9);
    }

    @Test
    void anEventAddsARowBeforeAndAfterItsHandler() {
        Result result = Model.ball(0, 0.5).solver(DOPRI5).simulate(1.5, 1);
        assertThat(Run.times(result)).containsExactly(new double[] {0, 1, 1, 1.5}, within(1e-9));
        assertThat(result.y(1, 1)).isCloseTo(-2, within(1e-9));
        assertThat(result.y(2, 1)).isCloseTo(1, within(1e-9));
        Solver without = Model.ball(0, 0.5).option("store_event_points", false).solver(DOPRI5);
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
                    .runWithOutputs(DOPRI5, 5, 0.5, 3)
                    .ends(Status.TERMINATED)
                    .at(1)
                    .withState(7);
            Model.ramp()
                    .at(5, state -> state.y()[0] = 7)
                    .option("store_event_points", eventRows)
                    .runWithOutputs(DOPRI5, 5, 0.5, 5)
                    .withState(7);
        }
    }

    @Test
    void aResultIsUntouchedByItsReaderAndByLaterRuns() {
        Solver solver = Model.ball(0, 0.5).solver(DOPRI5);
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
        Run run = Model.ball(0, 0.5).option("store_events", false).run(DOPRI5, 2.9);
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
        Solver solver = DOPRI5.create(diary);
        solver.simulate(4, 4);
        solver.reset();
        assertThat(diary.hooks).containsExactly("start with 0 rows", "COMPLETED with 5 rows", "reset");
        assertThat(diary.rows).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void rowsCanBeStreamedAndNotStored() {
        Diary diary = new Diary();
        Solver solver = DOPRI5.create(diary);
        solver.setOption("store_rows", false);
        assertThat(Run.times(solver.simulate(4, 4))).containsExactly(0, 4);
        assertThat(diary.rows).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void reportingContinuouslyHandsOverRowsDuringTheRun() {
        for (boolean continuously : new boolean[] {true, false}) {
            Diary diary = new Diary();
            Solver solver = DOPRI5.create(diary);
            solver.setOption("report_continuously", continuously);
            solver.simulate(4, 100);
            assertThat(diary.rows).hasSize(101);
            assertThat(diary.rowsBeforeLastSlope > 50).isEqualTo(continuously);
        }
    }

    @Test
    void withoutDenseOutputOnlyTheLastStepCanBeInterpolated() {
        Solver solver = Model.oscillator().solver(DOPRI5);
        Result result = solver.simulate(5);
        double inLastStep = (result.t(result.size() - 2) + 5) / 2;
        assertThat(solver.interpolate(inLastStep)[0]).isCloseTo(Math.sin(inLastStep), within(1e-6));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.interpolate(1));
        assertThatIllegalStateException()
                .isThrownBy(() -> result.interpolate(1))
                .withMessageContaining("dense_output");
    }

    @Test
    void theRowHookGetsTheRowsSoFarWhenTheModelThrows() {
        Diary diary = new Diary();
        diary.lastValidTime = 2.5;
        Solver solver = DOPRI5.create(diary);
        assertThatIllegalStateException().isThrownBy(() -> solver.simulate(4, 4));
        assertThat(diary.rows)
                .startsWith(0.0, 1.0)
                .endsWith(solver.t())
                .hasSize(solver.getResult().size());
    }
}
