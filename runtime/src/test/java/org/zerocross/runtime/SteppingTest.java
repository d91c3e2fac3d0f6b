package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.zerocross.runtime.TableauSolver.DOPRI5;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Row;
import org.zerocross.Solver;
import org.zerocross.Step;
import org.zerocross.StepListener;
import org.zerocross.testmodels.Model;

/** Driving a solver in pieces: successive runs, single steps, streams and listeners. */
class SteppingTest {
    @Test
    void aSecondRunGoesOnWithoutARestart() {
        Solver solver = Model.oscillator().solver(DOPRI5);
        Result first = solver.simulate(5);
        double advised = solver.nextStepSize();
        Result second = solver.simulate(10);
        assertThat(second.y(0)).isEqualTo(first.finalState());
        assertThat(second.t(1)).isEqualTo(5 + advised);
        assertThat(second.statistics().get("nfcns"))
                .isEqualTo(6
                        * (second.statistics().get("nsteps")
                                + second.statistics().get("nerrfails")));
    }

    @Test
    void resetRestoresTheTimeStateSwitchesAndTimeEvents() {
        Solver solver = Model.decay(1).at(0, Model.FLIP).solver(DOPRI5);
        solver.simulate(1);
        assertThat(solver.sw()[0]).isTrue();
        solver.reset();
        assertThat(solver.t()).isZero();
        assertThat(solver.y()).containsExactly(1);
        assertThat(solver.sw()[0]).isFalse();
        assertThat(solver.simulate(1).events()).hasSize(1);
    }

    @Test
    void reInitMovesTheSolverAndIsNoCrossing() {
        Solver solver = Model.ball(0, 0.5).solver(DOPRI5);
        solver.simulate(0.5);
        solver.reInit(10, new double[] {-1, -1}, new boolean[] {true, false, false, false});
        Result result = solver.simulate(12);
        assertThat(result.t(0)).isEqualTo(10);
        assertThat(result.finalState()).containsExactly(new double[] {-3, -1}, within(1e-9));
        assertThat(result.events()).isEmpty();
    }

    @Test
    void aChangedParameterOrOptionTakesEffectInTheNextRun() {
        ExplicitProblem problem = new ExplicitProblem(new double[] {0}, 0) {
            private final Parameter rate = parameter("rate", 1);

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = rate.value();
            }
        };
        Solver solver = DOPRI5.create(problem);
        solver.simulate(1);
        problem.getParameter("rate").set(-5);
        assertThat(solver.simulate(2).finalState()[0]).isCloseTo(-4, within(1e-13));
        solver.setOption("maxh", 0.125);
        assertThat(solver.simulate(3).size()).isGreaterThan(8);
    }

    @Test
    void aStepTriesTheGivenSizeAndCanBeInterpolated() {
        Solver solver = Model.oscillator().solver(DOPRI5);
        assertThat(solver.step(0.01).to()).isEqualTo(0.01);
        assertThat(solver.interpolate(0.004)[0]).isCloseTo(Math.sin(0.004), within(1e-10));
        assertThat(solver.step(5).to()).isLessThan(1);
    }

    @Test
    void aStepEndsAtAnEvent() {
        Solver solver = Model.ramp().event((t, y, sw) -> y[0] - 1, Model.STOP).solver(DOPRI5);
        Step step = solver.step(5);
        assertThat(step.to()).isCloseTo(1, within(1e-12));
        assertThat(step.terminated()).isTrue();
        assertThatIllegalStateException().isThrownBy(solver::revert);
    }

    @Test
    void theNextStepSizeIsKnownAndCanBeForgotten() {
        Solver solver = Model.ramp().solver(DOPRI5);
        double initial = solver.nextStepSize();
        assertThat(solver.step().to()).isEqualTo(initial);
        solver.simulate(1000);
        double grown = solver.nextStepSize();
        solver.resetStepSize();
        assertThat(solver.nextStepSize()).isPositive().isLessThan(grown / 10);
    }

    @Test
    void aStreamRunsOnlyAsFarAsItIsConsumed() {
        Model model = Model.oscillator();
        Iterator<Row> rows = model.solver(DOPRI5).stream(1, 2, 1000).iterator();
        assertThat(model.rhsCalls).isZero();
        Row first = rows.next();
        Row second = rows.next();
        assertThat(model.timesSeen.getMax()).isLessThan(3);
        assertThat(first.t()).isEqualTo(1);
        assertThat(first.y()[0]).isCloseTo(Math.sin(1), within(1e-6));
        assertThat(second.y()[0]).isCloseTo(Math.sin(2), within(1e-6));
    }

    @Test
    void aStreamGivesTheRowsOfARunAcrossEvents() {
        double[] times = {0, 0.5, 1.5, 2.25, 2.6};
        Result whole = Model.ball(0, 0.5)
                .option("store_event_points", false)
                .solver(DOPRI5)
                .simulate(2.6, times);
        List<Row> rows = Model.ball(0, 0.5).solver(DOPRI5).stream(times).toList();
        assertThat(rows).hasSize(times.length);
        for (int row = 0; row < times.length; row++) {
            assertThat(rows.get(row).y()).isEqualTo(whole.y(row));
        }
    }

    @Test
    void aStreamEndsWhenTheModelTerminates() {
        Solver solver = Model.ramp().event((t, y, sw) -> y[0] - 2.5, Model.STOP).solver(DOPRI5);
        assertThat(solver.stream(3, 2, 1).map(Row::t)).containsExactly(1.0, 2.0);
    }

    @Test
    void anotherRunMakesAStreamUnusable() {
        Solver solver = Model.oscillator().solver(DOPRI5);
        Iterator<Row> rows = solver.stream(1, 5).iterator();
        rows.next();
        solver.simulate(3);
        assertThatIllegalStateException().isThrownBy(rows::next);
    }

    @Test
    void aListenerHearsOfEveryAttemptWithItsStartAndPositiveSize() {
        StepListener listener = mock(StepListener.class);
        Solver solver = Model.oscillator().option("inith", 1).backward().solver(DOPRI5);
        solver.addStepListener(listener);
        Result result = solver.simulate(-2);
        InOrder order = inOrder(listener);
        order.verify(listener).beforeStep(eq(0.0), any(), eq(1.0));
        order.verify(listener).stepRejected(eq(0.0), any(), eq(1.0));
        order.verify(listener).stepAccepted(eq(0.0), any(), eq(-result.t(1)));
        verify(listener, times(result.size() - 1)).stepAccepted(anyDouble(), any(), anyDouble());
    }

    /** Starts at its height, and climbs faster in each run. */
    private static final class Climber extends ExplicitProblem {
        final Parameter height = parameter("height", 0);
        final Parameter rate = parameter("rate", 0);

        Climber() {
            super(new double[1], 0);
        }

        @Override
        protected void initialValues(double[] y0) {
            y0[0] = height.value();
        }

        @Override
        public void onStart() {
            rate.set(rate.value() + 1);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = rate.value();
        }
    }

    @Test
    void aParameterSetAtTheStartOfARunHoldsFromItsFirstStage() {
        Solver solver = DOPRI5.create(new Climber());
        solver.simulate(1);
        assertThat(solver.simulate(2).finalState()[0]).isCloseTo(3, within(1e-13));
    }

    @Test
    void theInitialStateFollowsTheParametersUntilTheSolverHasMoved() {
        Climber climber = new Climber();
        Solver solver = DOPRI5.create(climber);
        climber.height.set(10);
        assertThat(solver.simulate(1).y(0)).containsExactly(10);
        climber.height.set(20);
        assertThat(solver.simulate(2).y(0, 0)).isCloseTo(11, within(1e-13));
        solver.reset();
        climber.height.set(30);
        assertThat(solver.simulate(1).y(0)).containsExactly(30);
        solver.reInit(0, new double[] {5}, null);
        climber.height.set(40);
        assertThat(solver.simulate(1).y(0)).containsExactly(5);
    }
}
