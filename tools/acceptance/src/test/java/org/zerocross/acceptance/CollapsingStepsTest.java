package org.zerocross.acceptance;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.STOP;
import static org.zerocross.testmodels.Run.event;

import org.zerocross.Crossing;
import org.zerocross.Result;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;

/** Steps that collapse just short of a surface end in its event. With no such surface they end the run. */
class CollapsingStepsTest {
    private static final double LEAKY_TANK_EMPTY = 2 - 2 * log(2);

    private static Model leakyTank() {
        return new Model().state(1, (t, y, sw) -> -1 - sqrt(y[0]));
    }

    /** The level meets zero with no slope, so an error of e in it is one of 2 sqrt(e) in the time. */
    @OnAccurateSolvers
    void aTankRunsDry(NamedSolver solver) {
        for (double bottom : new double[] {0, 10}) {
            new Model()
                    .state(bottom + 1, (t, y, sw) -> -sqrt(y[0] - bottom))
                    .event((t, y, sw) -> y[0] - bottom)
                    .run(solver, 3)
                    .completes()
                    .to(2 * sqrt(1e-8 * (bottom + 1)))
                    .withEvents(event(2, -1))
                    .to(0)
                    .withState(bottom);
        }
    }

    @OnAccurateSolvers
    void theRunGoesOnFromTheEdgeOfTheDomain(NamedSolver solver) {
        Result result = leakyTank()
                .event((t, y, sw) -> y[0], state -> state.y()[0] = 1)
                .option("dense_output", true)
                .runWithOutputs(solver, 2, 1, 2)
                .completes()
                .withEventsAt(LEAKY_TANK_EMPTY, 2 * LEAKY_TANK_EMPTY, 3 * LEAKY_TANK_EMPTY)
                .neverBelow(0)
                .result();
        double first = result.events().get(0).t();
        assertThat(result.interpolateBefore(first)[0]).isCloseTo(0, within(1e-15));
        assertThat(result.interpolate(first)[0]).isEqualTo(1);
    }

    @OnAccurateSolvers
    void anEmptyTankCanChangeItsMode(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> sw[0] ? 2 : -1 - sqrt(y[0]))
                .event((t, y, sw) -> y[0], Crossing.FALLING, FLIP)
                .run(solver, 1)
                .completes()
                .withEventsAt(LEAKY_TANK_EMPTY)
                .withState(2 * (1 - LEAKY_TANK_EMPTY));
    }

    @OnAccurateSolvers
    void theEdgeIsReachedBackward(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> 1 + sqrt(y[0]))
                .event((t, y, sw) -> y[0], STOP)
                .backward()
                .run(solver, -1)
                .ends(Status.TERMINATED)
                .at(-LEAKY_TANK_EMPTY);
    }

    @OnAccurateSolvers
    void aConeEmptiesAtInfiniteSpeed(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -Math.pow(y[0], -1.5))
                .event((t, y, sw) -> y[0], STOP)
                .run(solver, 1)
                .ends(Status.TERMINATED)
                .at(0.4);
    }

    @OnAccurateSolvers
    void theEdgeMayLieInTime(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> sw[0] ? 0 : sqrt(1 - t))
                .event((t, y, sw) -> 1 - t, FLIP)
                .run(solver, 2)
                .completes()
                .withEventsAt(1)
                .withState(2.0 / 3);
    }

    @OnAccurateSolvers
    void aNeuronSpikesOnItsWayToBlowingUp(NamedSolver solver) {
        for (double threshold : new double[] {50, 1000}) {
            new Model()
                    .state(0, (t, y, sw) -> exp(y[0]))
                    .event((t, y, sw) -> y[0] - threshold, state -> state.y()[0] = 0)
                    .run(solver, 2.5)
                    .completes()
                    .withEvents(event(1, 1), event(2, 1))
                    .withState(log(2));
        }
    }

    @OnAccurateSolvers
    void aSurfaceBeyondTheEdgeOrFilteredOutIsNoEvent(NamedSolver solver) {
        leakyTank()
                .event((t, y, sw) -> y[0] + 1e-9)
                .event((t, y, sw) -> y[0], Crossing.RISING, STOP)
                .run(solver, 1)
                .ends(Status.NOT_FINITE)
                .at(LEAKY_TANK_EMPTY)
                .withEventCount(0);
    }

    /** The second component ends at 2 with an infinite slope, so its tangent does cross 2.001. */
    @OnAccurateSolvers
    void aBlowUpThatReachesNoSurfaceStaysAFailure(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> y[0] * y[0])
                .state(0, (t, y, sw) -> sqrt(Math.abs(y[0])))
                .event((t, y, sw) -> y[1] - 2.001)
                .event((t, y, sw) -> t - 1.00001)
                .run(solver, 2)
                .ends(Status.STEP_TOO_SMALL)
                .at(1)
                .withEventCount(0);
    }
}
