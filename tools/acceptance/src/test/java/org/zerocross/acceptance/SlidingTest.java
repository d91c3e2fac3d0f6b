package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Surface;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Model.Formula;
import org.zerocross.testmodels.Run;

/** A selecting surface sets its switch, and the state slides along it where both sides push. */
class SlidingTest {
    private static final Formula FIRST = (t, y, sw) -> y[0];
    private static final Formula SECOND = (t, y, sw) -> y[1];

    private static double sign(boolean on) {
        return on ? 1 : -1;
    }

    /** Falls to zero at 4 - sqrt(8), and is let go upwards at 4. */
    private static Model relay() {
        return new Model().state(1, (t, y, sw) -> t / 4 - sign(sw[0])).selecting(0, FIRST);
    }

    private static Model block(double position, double speed, double belt) {
        return new Model()
                .state(position, SECOND)
                .state(speed, (t, y, sw) -> -y[0] - sign(sw[0]))
                .selecting(0, (t, y, sw) -> y[1] - belt);
    }

    private static Model circle() {
        return new Model()
                .state(2, (t, y, sw) -> -y[1] - sign(sw[0]) * y[0] / hypot(y[0], y[1]))
                .state(0, (t, y, sw) -> y[0] - sign(sw[0]) * y[1] / hypot(y[0], y[1]))
                .selecting(0, (t, y, sw) -> y[0] * y[0] + y[1] * y[1] - 1);
    }

    @OnAccurateSolvers
    void aPlainCrossingNeedsNoHandlerAndAWrongFirstSwitchIsCorrected(NamedSolver solver) {
        Run run = new Model()
                .state(-1, (t, y, sw) -> sw[0] ? 2 : 1)
                .selecting(0, FIRST)
                .switchedOn(0)
                .run(solver, 2);
        run.completes().withEvents(Run.event(1, 1)).withState(2);
        assertThat(run.result().sw(0)[0]).isFalse();
    }

    @OnAccurateSolvers
    void aRelaySlidesAndLeavesAndTheLogAndCountsSaySo(NamedSolver solver) {
        Run run = relay().run(solver, 6).completes().withState(0.5);
        assertThat(run.events()).extracting(event -> event.sliding(0)).containsExactly(1, -1);
        assertThat(run.events().stream().mapToDouble(EventInfo::t).toArray())
                .containsExactly(new double[] {4 - sqrt(8), 4}, within(1e-7));
        assertThat(run.count("nslideentries")).isOne();
        assertThat(run.count("nslideexits")).isOne();
    }

    @OnAccurateSolvers
    void aSlideGoesOnAcrossRunsAndSingleSteps(NamedSolver solver) {
        assertThat(relay().run(solver, 1, 2, 3, 4, 5, 6)
                        .completes()
                        .withState(0.5)
                        .events())
                .hasSize(2);
        Solver stepped = relay().solver(solver);
        while (stepped.t() < 5) {
            stepped.step();
        }
        assertThat(stepped.y()[0]).isCloseTo(Math.pow(stepped.t() - 4, 2) / 8, within(1e-6 * stepped.t()));
        assertThat(stepped.getEventData()).hasSize(2);
    }

    @OnAccurateSolvers
    void dryFrictionCrossesThreeTimesAndSticks(NamedSolver solver) {
        block(7.5, 0, 0).run(solver, 15).completes().withState(-0.5, 0).withEventsAt(PI, 2 * PI, 3 * PI, 4 * PI);
    }

    @OnAccurateSolvers
    void aBlockThatStopsAtTheVeryLimitOfFrictionStays(NamedSolver solver) {
        block(3, 0, 0).run(solver, 20).completes().withState(-1, 0);
    }

    @OnAccurateSolvers
    void aBlockOnABeltStartsSlidingAndLeavesTangentially(NamedSolver solver) {
        block(0, 0.5, 0.5).run(solver, 5).completes().withState(1 + 0.5 * sin(3), 0.5 * cos(3));
        block(0, 0.5, 0.5).run(solver, 40).completes().to(1e-5).withState(1 + 0.5 * sin(38), 0.5 * cos(38));
    }

    @OnAccurateSolvers
    void aCurvedSlideHasNoDriftAndTheStepsOfTheSmoothProblem(NamedSolver solver) {
        Run run = circle().run(solver, 50).completes().to(1e-5).withState(cos(50), sin(50));
        Result rows = run.result();
        assertThat(IntStream.range(0, rows.size()).filter(row -> rows.t(row) > 1.001))
                .allMatch(row -> Math.abs(hypot(rows.y(row, 0), rows.y(row, 1)) - 1) < 1e-12);
        assertThat(run.events()).hasSize(1);
        assertThat(run.count("nsteps"))
                .isLessThan(2 * Model.oscillator().run(solver, 50).count("nsteps"));
    }

    @OnAccurateSolvers
    void outputTimesDoNotChangeASlide(NamedSolver solver) {
        double[] times = IntStream.range(0, 500).mapToDouble(i -> i / 100.0).toArray();
        assertThat(circle().runWithOutputs(solver, 5, times).result().finalState())
                .containsExactly(circle().run(solver, 5).result().finalState());
    }

    @OnAccurateSolvers
    void twoSurfacesSlideAtOnceAndOneOfThemMoves(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> 0.5 * cos(t) - sign(sw[0]))
                .state(-2, (t, y, sw) -> -sign(sw[1]))
                .selecting(0, FIRST)
                .selecting(1, (t, y, sw) -> y[1] - 0.5 * sin(t))
                .run(solver, 10)
                .completes()
                .withState(0, 0.5 * sin(10));
    }

    @OnAccurateSolvers
    void switchesThatInteractAreOnIndependently(NamedSolver solver) {
        // The first is on a quarter of the time, and both together an eighth.
        new Model()
                .state(0, (t, y, sw) -> 0.25 - (sw[0] ? 1 : 0))
                .state(0, (t, y, sw) -> 0.625 - (sw[1] ? 1 : 0) - (sw[0] && sw[1] ? 1 : 0))
                .state(0, (t, y, sw) -> sw[0] && sw[1] ? 1 : 0)
                .selecting(0, FIRST)
                .selecting(1, SECOND)
                .run(solver, 8)
                .completes()
                .withState(0, 0, 1);
    }

    @OnAccurateSolvers
    void manySurfacesSlideAtOnce(NamedSolver solver) {
        Model model = new Model().switches(7);
        for (int i = 0; i < 7; i++) {
            int k = i;
            model.state(1 + i, (t, y, sw) -> -2 * sign(sw[k]) + (k > 0 ? 0.5 * sign(sw[k - 1]) : 0))
                    .selecting(k, (t, y, sw) -> y[k] - 0.1 * sin(t));
        }
        double[] end = new double[7];
        Arrays.fill(end, 0.1 * sin(10));
        model.run(solver, 10).completes().withState(end);
    }

    @OnAccurateSolvers
    void aSpiralIntoAnIntersectionEndsInASlideAlongBoth(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -sign(sw[0]) + 2 * sign(sw[1]))
                .state(1, (t, y, sw) -> -2 * sign(sw[0]) - sign(sw[1]))
                .selecting(0, FIRST)
                .selecting(1, SECOND)
                .run(solver, 5)
                .completes()
                .withState(0, 0);
    }

    @OnAccurateSolvers
    void twoSwitchesMayShareOneSurface(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> t - sign(sw[0]) - sign(sw[1]))
                .selecting(0, FIRST)
                .selecting(1, FIRST)
                .run(solver, 3)
                .completes()
                .withState(0.5);
    }

    @OnAccurateSolvers
    void crossingsThatAccumulateEndAtTheirLimit(NamedSolver solver) {
        // The twisting controller reaches the origin in finite time, after endless crossings.
        new Model()
                .state(0, SECOND)
                .state(2, (t, y, sw) -> -sign(sw[0]) * (sw[0] == sw[1] ? 2 : 0.5))
                .selecting(0, FIRST)
                .selecting(1, SECOND)
                .run(solver, 3, 10)
                .to(1e-5)
                .withState(0, 0);
    }

    @OnAccurateSolvers
    void theSwitchFollowsAJumpAcrossAndAJumpOffASlide(NamedSolver solver) {
        Model across = new Model().state(1, (t, y, sw) -> 0).state(0, (t, y, sw) -> sign(sw[0]));
        across.selecting(0, FIRST)
                .at(1, state -> state.y()[0] = -1)
                .run(solver, 3)
                .completes()
                .withState(-1, -1);
        Model kicked = new Model().state(0, (t, y, sw) -> -sign(sw[0])).selecting(0, FIRST);
        kicked.at(1, state -> state.y()[0] = 3).run(solver, 2).completes().withState(2);
    }

    @OnAccurateSolvers
    void aSlideEndsWhereItsSurfaceJumpsAway(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> -sign(sw[0]))
                .selecting(0, (t, y, sw) -> y[0] - (t < 1 ? 0 : 3))
                .run(solver, 2)
                .completes()
                .to(1e-4)
                .withState(1);
    }

    @OnAccurateSolvers
    void aShortLossOfGripIsFoundThoughNothingMoves(NamedSolver solver) {
        double slip = Math.asin(1 / 1.01);
        Run run = new Model()
                .state(0, (t, y, sw) -> 1.01 * sin(t) - sign(sw[0]))
                .selecting(0, FIRST)
                .run(solver, 10 * PI);
        assertThat(run.completes().events().stream()
                        .filter(event -> event.sliding(0) < 0)
                        .mapToDouble(EventInfo::t)
                        .toArray())
                .containsExactly(
                        IntStream.range(0, 10).mapToDouble(i -> slip + i * PI).toArray(), within(1e-6));
    }

    @OnAccurateSolvers
    void aFunctionWithHysteresisJustSwitches(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> -sign(sw[0]))
                .selecting(0, (t, y, sw) -> y[0] + sign(sw[0]))
                .run(solver, 6)
                .completes()
                .withEventsAt(1, 3, 5);
    }

    @OnAccurateSolvers
    void otherEventsFireOnceDuringASlide(NamedSolver solver) {
        circle().event(SECOND).run(solver, 10).completes().withEventsAt(1, PI, 2 * PI, 3 * PI);
    }

    @OnAccurateSolvers
    void aSlideRunsBackwardsWhereThatDirectionPushes(NamedSolver solver) {
        Model mirrored = new Model().state(1, (t, y, sw) -> t / 4 + sign(sw[0])).selecting(0, FIRST);
        mirrored.backward().run(solver, -6).completes().withState(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void aStiffPlantSlidesWithTheStepsOfTheSmoothProblem(NamedSolver solver) {
        Formula lag = (t, y, sw) -> -1e6 * (y[1] - cos(t)) - sin(t);
        Run run = new Model()
                .state(0, (t, y, sw) -> y[1] - 3 * sign(sw[0]))
                .state(1, lag)
                .selecting(0, (t, y, sw) -> y[0] - sin(t) * y[1])
                .run(solver, 1);
        Run smooth = new Model()
                .state(0, (t, y, sw) -> cos(t) * y[1] + sin(t) * lag.of(t, y, sw))
                .state(1, lag)
                .run(solver, 1);
        run.completes().withState(sin(1) * cos(1), cos(1));
        assertThat(run.count("nsteps")).isLessThan(2 * smooth.count("nsteps"));
    }

    @OnEverySolver
    void everySolverSlides(NamedSolver solver) {
        relay().run(solver, 6).completes().to(2e-3).withState(0.5);
    }

    @Test
    void aLongSlideSurvivesTheChangeToAGeneratedKernel() {
        circle().option("maxh", 1e-3).run(NamedSolver.DOPRI5, 55).completes().withState(cos(55), sin(55));
    }

    @Test
    void aSwitchThatDoesNotExistOrIsTakenIsRefusedByName() {
        assertThatThrownBy(() -> Model.ramp().selecting(8, FIRST).solver(NamedSolver.DOPRI5))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'g0'", "switch 8");
        assertThatThrownBy(() -> relay().selecting(0, FIRST).solver(NamedSolver.DOPRI5))
                .hasMessageContainingAll("'g0'", "'g1'", "switch 0");
        assertThatThrownBy(() -> Surface.selecting(-1)).hasMessageContaining("switch -1");
    }
}
