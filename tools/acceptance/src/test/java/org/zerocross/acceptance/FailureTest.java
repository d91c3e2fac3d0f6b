package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;

/** Promises 1, 11 and 12: awkward spans, and runs that fail promptly, say why and keep their rows. */
class FailureTest {
    @OnAccurateSolvers
    void noStageLeavesTheSpan(NamedSolver solver) {
        double span = 0x1p-20;
        new Model()
                .from(1)
                .state(0, (t, y, sw) -> Math.sqrt((t - 1) / span * (1 - (t - 1) / span)) / span)
                .run(solver, 1 + span)
                .completes()
                .to(1e-5)
                .withState(Math.PI / 8);
    }

    @OnAccurateSolvers
    void aSpanMayBeEmptyOrOneUlpLong(NamedSolver solver) {
        Model.decay(3)
                .from(2)
                .event((t, y, sw) -> y[0] - 3)
                .run(solver, 2, Math.nextUp(2.0), 3)
                .completes()
                .withState(3 / Math.E)
                .withEventCount(0);
    }

    @OnAccurateSolvers
    void aZeroStateWithZeroAtolIsNoFailure(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> 0)
                .state(0, (t, y, sw) -> 1)
                .state(1, (t, y, sw) -> -y[2])
                .option("atol", 0)
                .run(solver, 1)
                .completes()
                .withState(0, 1, 1 / Math.E);
    }

    @OnAccurateSolvers
    void aNanInATrialStepIsRetriedShorter(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -Math.sqrt(y[0]))
                .option("inith", 1.9)
                .run(solver, 1.9)
                .completes()
                .withState(0.0025);
    }

    @OnAccurateSolvers
    void aNanFromSomeTimeOnKeepsTheGoodPart(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> t <= 0.5 ? 1 : Double.NaN)
                .run(solver, 1)
                .ends(Status.NOT_FINITE)
                .saying("y0")
                .to(1e-4)
                .at(0.5)
                .withState(0.5);
    }

    @OnEverySolver
    void aNanIsNeverASuccessAndItsComponentIsNamed(NamedSolver solver) {
        Model.ramp()
                .state(0, (t, y, sw) -> t <= 0.5 ? 1 : Double.NaN)
                .run(solver, 1)
                .ends(Status.NOT_FINITE)
                .saying("y1")
                .to(2e-3)
                .at(0.5);
    }

    @OnAccurateSolvers
    void aNanEventFunctionIsNamed(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -1)
                .event((t, y, sw) -> 1)
                .event((t, y, sw) -> t < 0.5 ? 1 : Double.NaN)
                .run(solver, 2)
                .ends(Status.NOT_FINITE)
                .saying("g1");
    }

    @OnAccurateSolvers
    void anEventFunctionMayBeUndefinedBeyondATerminalRoot(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -1)
                .event((t, y, sw) -> Math.sqrt(y[0]) - 0.1, Model.STOP)
                .run(solver, 100)
                .ends(Status.TERMINATED)
                .at(0.99);
    }

    @OnAccurateSolvers
    void aSingularityIsAnErrorAtItsTime(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> y[0] * y[0])
                .run(solver, 2)
                .ends(Status.STEP_TOO_SMALL)
                .saying("y0")
                .to(1e-4)
                .at(1);
    }

    @OnEverySolver
    void anExceptionFromTheRhsPassesThroughAndTheRowsStay(NamedSolver method) {
        RuntimeException own = new ArithmeticException("from the model");
        Model model = new Model().state(1, (t, y, sw) -> {
            if (t > 0.5) {
                throw own;
            }
            return -y[0];
        });
        model.option("step_t", 0.4);
        Solver solver = model.solver(method);
        assertThatThrownBy(() -> solver.simulate(1)).isSameAs(own);
        Result kept = solver.getResult();
        assertThat(kept.finalTime()).isBetween(0.4, 0.502).isEqualTo(solver.t());
        assertThat(kept.finalState()[0]).isCloseTo(Math.exp(-kept.finalTime()), within(1e-3));
        assertThat(kept.statistics().get("nfcns")).isEqualTo(model.rhsCalls);
    }

    @OnEverySolver
    void anUnsetSlopeIsReported(NamedSolver method) {
        Solver solver = method.create(ExplicitProblem.of((t, y, yd) -> yd[0] = 1, new double[2], 0));
        assertThatThrownBy(() -> solver.simulate(1)).hasMessageContainingAll("rhs", "y1", "set");
    }
}
