package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.STOP;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.zerocross.Crossing;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Models from practice, written as their users would write them. */
class HybridModelTest {
    @OnAccurateSolvers
    void aNeuronFiresAtItsRate(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> 2 - y[0])
                .event((t, y, sw) -> y[0] - 1, state -> state.y()[0] = 0)
                .run(solver, 100)
                .completes()
                .to(1e-4)
                .withEventsAt(IntStream.rangeClosed(1, 144)
                        .mapToDouble(k -> k * log(2))
                        .toArray());
    }

    /** The handler changes y and g stays at zero, but the state is meant to pass. */
    @OnAccurateSolvers
    void aStateCanCountTheCrossingsOfAnother(NamedSolver solver) {
        Model.oscillator()
                .state(0, (t, y, sw) -> 0)
                .event((t, y, sw) -> y[0] - 0.5, state -> state.y()[2]++)
                .run(solver, 20 * PI)
                .completes()
                .to(1e-5)
                .withState(0, 1, 20);
    }

    @OnAccurateSolvers
    void aCompliantContactIsEnteredAndLeft(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> y[1])
                .state(-1, (t, y, sw) -> sw[0] ? -1e10 * y[0] : 0)
                .event((t, y, sw) -> y[0], FLIP)
                .run(solver, 2)
                .completes()
                .withState(1 - PI * 1e-5, 1)
                .to(1e-9)
                .withEventsAt(1, 1 + PI * 1e-5);
    }

    /** It leaves the upper limit with zero slope, so g starts flat at zero. */
    @OnAccurateSolvers
    void anIntegratorSaturatesAndIsReleased(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> sw[0] ? 0 : cos(t))
                .event((t, y, sw) -> y[0] - 0.5, Crossing.RISING, state -> {
                    state.y()[0] = 0.5;
                    state.sw()[0] = true;
                })
                .event((t, y, sw) -> cos(t), Crossing.FALLING, state -> state.sw()[0] = false)
                .run(solver, 6)
                .completes()
                .withEventsAt(PI / 6, PI / 2)
                .withState(sin(6) - 0.5);
    }

    @OnAccurateSolvers
    void aPendulumSwingsAgainstAWall(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> y[1])
                .state(0, (t, y, sw) -> -y[0])
                .event((t, y, sw) -> y[0], state -> state.y()[1] *= -0.9)
                .run(solver, 100)
                .completes()
                .to(1e-5)
                .withEventsAt(
                        IntStream.range(0, 32).mapToDouble(k -> (k + 0.5) * PI).toArray());
    }

    /** Its chords are all alike, and the nearer to the rim the shorter. */
    @OnAccurateSolvers
    void aBilliardBallSkimsTheRimOfARoundTable(NamedSolver solver) {
        double offset = 0.9999;
        double chord = 2 * sqrt(1 - offset * offset);
        new Model()
                .state(0, (t, y, sw) -> y[2])
                .state(offset, (t, y, sw) -> y[3])
                .state(1, (t, y, sw) -> 0)
                .state(0, (t, y, sw) -> 0)
                .event((t, y, sw) -> 1 - Math.hypot(y[0], y[1]), state -> {
                    double[] y = state.y();
                    double outward = y[0] * y[2] + y[1] * y[3];
                    y[2] -= 2 * outward * y[0];
                    y[3] -= 2 * outward * y[1];
                })
                .run(solver, 200 * chord)
                .completes()
                .withEventCount(200);
    }

    /** One event function serves both walls, and both of them are hit at once in the corner. */
    @OnAccurateSolvers
    void aBallInABoxHitsTheCorners(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> y[2])
                .state(0, (t, y, sw) -> y[3])
                .state(1, (t, y, sw) -> 0)
                .state(3, (t, y, sw) -> 0)
                .event((t, y, sw) -> 1 - abs(y[0]), state -> state.y()[2] *= -1)
                .event((t, y, sw) -> 1 - abs(y[1]), state -> state.y()[3] *= -1)
                .run(solver, 40)
                .completes()
                .withState(0, 0, 1, 3);
    }

    @OnAccurateSolvers
    void aBallNeverSinksIntoAVibratingTable(NamedSolver solver) {
        Model.Formula gap = (t, y, sw) -> y[0] - 0.01 * sin(30 * t);
        Run run = Model.fall(0.3, 0)
                .event(gap, state -> {
                    double table = 0.3 * cos(30 * state.t());
                    state.y()[1] = table - 0.9 * (state.y()[1] - table);
                })
                .option("dense_output", true)
                .run(solver, 30)
                .completes();
        assertThat(run.events()).hasSizeGreaterThan(20).allMatch(event -> event.state(0) == -1);
        assertThat(IntStream.range(0, 10_000)
                        .mapToDouble(k -> gap.of(k * 3e-3, run.result().interpolate(k * 3e-3), null))
                        .min()
                        .orElseThrow())
                .isGreaterThan(-1e-9);
    }

    @OnAccurateSolvers
    void aBallSettlesOnARisingLift(NamedSolver solver) {
        Model.fall(1, 0.5)
                .event((t, y, sw) -> y[0] - 0.5 * t, state -> state.y()[1] = 0.5 - 0.5 * (state.y()[1] - 0.5))
                .run(solver, 4)
                .ends(Status.EVENT_ACCUMULATION)
                .to(1e-4)
                .at(3)
                .withState(1.5, 0.5);
    }

    /** The event function is a small difference of large numbers, so it is noisy near its root. */
    @OnAccurateSolvers
    void aProbeBouncesOnAPlanet(NamedSolver solver) {
        double radius = 6.371e6;
        new Model()
                .state(0.6 * (radius + 1), (t, y, sw) -> 0.6 * y[2])
                .state(0.8 * (radius + 1), (t, y, sw) -> 0.8 * y[2])
                .state(0, (t, y, sw) -> -2)
                .event((t, y, sw) -> sqrt(y[0] * y[0] + y[1] * y[1]) - radius, state -> state.y()[2] *= -0.5)
                .run(solver, 4)
                .ends(Status.EVENT_ACCUMULATION)
                // The last hops that can be told apart are some thousand floats of the radius high.
                .to(4 * sqrt(1024 * Math.ulp(radius)))
                .at(3);
    }

    @OnAccurateSolvers
    void aNoisyEventFunctionCrossesOnce(NamedSolver solver) {
        new Model()
                .state(1e6, (t, y, sw) -> 1 + 1e-3)
                .state(1e6 + 1e-3, (t, y, sw) -> 1)
                .event((t, y, sw) -> y[0] - y[1])
                .run(solver, 2)
                .completes()
                .to(1e-5)
                .withEventsAt(1);
    }

    @OnAccurateSolvers
    void aModulatorFollowsItsDutyCycle(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> sw[0] ? 0 : 1)
                .event((t, y, sw) -> 0.02 - 2e4 * t % 1, FLIP)
                .run(solver, 0.01 - 1e-7)
                .completes()
                .withEventCount(399)
                .to(1e-12)
                .withState(0.01 * 0.02);
    }

    @OnAccurateSolvers
    void aBlockSlidesToAHaltUnderFriction(NamedSolver solver) {
        Consumer<SolverState> stick = state -> {
            state.y()[1] = 0;
            state.sw()[0] = true;
        };
        Model.fall(0, 4)
                .event((t, y, sw) -> y[1], stick)
                .run(solver, 10)
                .completes()
                .withEventsAt(2)
                .withState(4, 0);
    }

    @OnAccurateSolvers
    void aTankStopsJustBeforeItsRhsEnds(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -sqrt(y[0]))
                .event((t, y, sw) -> y[0] - 1e-4, STOP)
                .run(solver, 10)
                .ends(Status.TERMINATED)
                .to(1e-5)
                .at(1.98);
    }

    /** The ball starts on the floor and is thrown up by less than the solver's first step can see. */
    @OnAccurateSolvers
    void aBallLaunchedFromTheFloorComesBack(NamedSolver solver) {
        Model.fall(100, 1e-3)
                .event((t, y, sw) -> y[0] - 100, state -> state.y()[1] *= -1)
                .run(solver, 0.0105)
                .completes()
                .withEventCount(10);
    }

    /** The hops end up far smaller than the tolerance. */
    @OnAccurateSolvers
    void curvedFlightsSettleAtALooseTolerance(NamedSolver solver) {
        Model.Formula drag = (t, y, sw) -> -9.81 - 3 * y[1] * abs(y[1]) - y[1];
        Model.Formula pendulum = (t, y, sw) -> -sin(y[0] + 0.3);
        for (Model.Formula force : new Model.Formula[] {drag, pendulum}) {
            Run run = new Model()
                    .state(0.7, (t, y, sw) -> y[1])
                    .state(0, force)
                    .event((t, y, sw) -> y[0], state -> state.y()[1] *= -0.7)
                    .tolerance(1e-4)
                    .run(solver, 100)
                    .ends(Status.EVENT_ACCUMULATION)
                    .neverBelow(0)
                    .withState(0, 0);
            assertThat(run.events()).hasSizeBetween(30, 150);
        }
    }
}
