package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Step;
import org.zerocross.StepListener;
import org.zerocross.testmodels.Model;

/** Driving a solver in pieces: successive runs, single steps, streams and listeners. */
class SteppingTest {
    @OnEverySolver
    void aRunCanBeRetracedBackward(NamedSolver method) {
        Solver solver = Model.oscillator().event((t, y, sw) -> y[1]).solver(method);
        solver.simulate(2);
        solver.setOption("backward", true);
        Result back = solver.simulate(0);
        assertThat(back.finalState()).containsExactly(new double[] {0, 1}, within(5e-3));
        assertThat(back.events()).singleElement().matches(event -> event.state(0) == 1);
    }

    @OnAccurateSolvers
    void singleStepsAreTheStepsOfARun(NamedSolver method) {
        Result whole = Model.vanDerPol(1).solver(method).simulate(100);
        Solver solver = Model.vanDerPol(1).solver(method);
        for (int row = 1; row <= 20; row++) {
            Step step = solver.step();
            assertThat(step.from()).isEqualTo(whole.t(row - 1));
            assertThat(step.to()).isEqualTo(whole.t(row)).isEqualTo(solver.t());
            assertThat(step.error()).isBetween(0.0, 1.0);
            assertThat(solver.y()).isEqualTo(whole.y(row));
        }
        assertThat(solver.getStatistics().get("nsteps")).isEqualTo(20);
    }

    @OnEverySolver
    void aStepCanBeRevertedOnce(NamedSolver method) {
        Solver solver = Model.oscillator().solver(method);
        assertThatIllegalStateException().isThrownBy(solver::revert);
        solver.step();
        double t = solver.t();
        double[] y = solver.y();
        solver.step();
        solver.revert();
        assertThat(solver.t()).isEqualTo(t);
        assertThat(solver.y()).isEqualTo(y);
        assertThatIllegalStateException().isThrownBy(solver::revert);
        assertThat(solver.simulate(1).finalState()[0]).isCloseTo(Math.sin(1), within(1e-3));
    }

    @OnAccurateSolvers
    void aListenerSeesTheStateAtTheStepsStart(NamedSolver method) {
        Solver solver = Model.oscillator().solver(method);
        int[] accepted = {0};
        solver.addStepListener(new StepListener() {
            @Override
            public void stepAccepted(double t, double[] y, double h) {
                assertThat(y[0]).isCloseTo(Math.sin(t), within(1e-6));
                accepted[0]++;
            }
        });
        assertThat(solver.simulate(3).size()).isEqualTo(accepted[0] + 1);
    }
}
