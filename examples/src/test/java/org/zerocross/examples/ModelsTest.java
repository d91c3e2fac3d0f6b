package org.zerocross.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;

/** Holds each example model against a closed form or a published value. */
class ModelsTest {
    private static final double FIRST_IMPACT = Math.sqrt(2 * 2 / 9.81);

    @Test
    void decayIsExponential() {
        Decay decay = new Decay();
        decay.getParameter("k").set(0.5);

        assertThat(precise(decay).simulate(5).finalState()[0]).isCloseTo(4 * Math.exp(-2.5), within(1e-9));
    }

    @Test
    void theBallsFlightsShrinkGeometrically() {
        Result result = precise(new BouncingBall()).simulate(3);

        assertEventTimes(result, 3, n -> FIRST_IMPACT * (9 - 8 * Math.pow(0.8, n)), 1e-10);
    }

    @Test
    void theRestingBallLiesStillFromTheSumOfItsFlights() {
        Result result = Solvers.create("Dopri5", new RestingBall()).simulate(8);

        EventInfo last = result.events().get(result.events().size() - 1);
        assertThat(result.status()).isEqualTo(Status.COMPLETED);
        assertThat(last.isAccumulation()).isTrue();
        assertThat(last.t()).isCloseTo(9 * FIRST_IMPACT, within(1e-4));
        assertThat(result.finalState()).containsExactly(0, 0);
    }

    @Test
    void theThermostatSwitchesAsNewtonsLawOfCoolingSays() {
        double warmUp = 4 * Math.log(15.0 / 9);
        double cooling = 4 * Math.log(11.0 / 9);
        double heating = 4 * Math.log((30.0 - 19) / (30 - 21));

        Result result = precise(new Thermostat()).simulate(10);

        assertEventTimes(result, 10, n -> warmUp + (n + 1) / 2 * cooling + n / 2 * heating, 1e-7);
    }

    @Test
    void dosesAddUpAsAGeometricSeriesAlsoAfterAReset() {
        Solver solver = precise(new RepeatedDosing());
        solver.simulate(20);
        solver.reset();

        Result result = solver.simulate(60);

        double left = Math.pow(2, -8.0 / 6);
        assertEventTimes(result, 8, n -> 8 * n, 0);
        assertThat(result.finalState()[0])
                .isCloseTo(100 * (1 - Math.pow(left, 8)) / (1 - left) * Math.sqrt(left), within(1e-7));
    }

    @Test
    void thePendulumHasItsEllipticPeriod() {
        double ellipticK = 1.8540746773013719; // K(m = 1/2) = Gamma(1/4)^2 / (4 sqrt(pi))

        Result result = precise(new Pendulum()).simulate(4 * ellipticK / Math.sqrt(9.81));

        assertThat(result.finalState()).containsExactly(new double[] {1, 0, 0, 0}, within(1e-7));
    }

    @Test
    void stepEventsKeepThePendulumOnItsCircle() {
        Pendulum drifting = new Pendulum();
        drifting.getParameter("allowed_drift").set(1e9);

        double[] free = Solvers.create("Dopri5", drifting).simulate(100).finalState();
        double[] held = Solvers.create("Dopri5", new Pendulum()).simulate(100).finalState();

        assertThat(Math.hypot(free[0], free[1])).isNotCloseTo(1, within(1e-4));
        assertThat(Math.hypot(held[0], held[1])).isCloseTo(1, within(1e-6));
    }

    @Test
    void theArenstorfOrbitClosesAfterItsPublishedPeriod() {
        Arenstorf orbit = new Arenstorf();

        assertThat(precise(orbit).simulate(17.0652165601579626).finalState())
                .containsExactly(orbit.getY0(), within(1e-5));
    }

    @Test
    void theBlockAlternatesBetweenTheBeltAndAnArcOfAnOscillation() {
        double slip = Math.PI + 2 * Math.atan(0.2 / 0.4);
        double stick = 2 * 0.4 / 0.2;

        Result result = precise(new StickSlip()).simulate(30);

        assertEventTimes(result, 7, n -> 5 + (n + 1) / 2 * slip + n / 2 * stick, 1e-7);
    }

    @Test
    void dryFrictionTakesTwoUnitsFromEachSwingUntilItHolds() {
        Result result = precise(new DryFriction()).simulate(15);

        assertEventTimes(result, 4, n -> (n + 1) * Math.PI, 1e-8);
        assertThat(result.finalState()).containsExactly(new double[] {-0.5, 0}, within(1e-8));
    }

    @Test
    void theCisternLeavesItsRimAndItsFloorWhereTheNetFlowTurns() {
        Result result = precise(new Cistern()).simulate(12);

        double[] releases = result.events().stream()
                .filter(event -> event.held(0) < 0)
                .mapToDouble(EventInfo::t)
                .toArray();
        assertThat(releases).containsExactly(new double[] {2 * Math.PI, 11 * Math.PI / 3}, within(1e-8));
    }

    @Test
    void theBuckConverterSwitchesWhereTheCarrierMeetsTheDutyRatio() {
        Result result = Solvers.create("Dopri5", new BuckConverter()).simulate(0.002);

        double[] switchings = result.events().stream()
                .filter(event -> event.state(0) != 0)
                .mapToDouble(EventInfo::t)
                .toArray();
        double[] expected = IntStream.range(0, 200)
                .mapToDouble(n -> (n / 2 + (n % 2 == 0 ? 0.2 : 0.8)) / 50e3)
                .toArray();
        assertThat(switchings).containsExactly(expected, within(1e-15));
    }

    @Test
    void aLoadedBuckConverterGivesTheDutyRatioTimesItsSupply() {
        assertThat(meanVoltage(5)).isCloseTo(0.4 * 12, within(1e-5));
    }

    @Test
    void aLightlyLoadedBuckConverterGivesTheRatioOfDiscontinuousConduction() {
        double k = 2 * 100e-6 * 50e3 / 50;

        // The formula neglects the ripple, which is about 10 mV.
        assertThat(meanVoltage(50)).isCloseTo(12 * 2 / (1 + Math.sqrt(1 + 4 * k / (0.4 * 0.4))), within(1e-2));
    }

    @Test
    void oneCallOfTheHandlerClosesAllThreeRelays() {
        Solver solver = precise(new RelayChain());

        Result result = solver.simulate(3);

        assertEventTimes(result, 1, n -> 1, 1e-12);
        assertThat(solver.sw()).containsExactly(true, true, true);
        assertThat(result.finalState()[0]).isCloseTo(1 + 2 * 0.25, within(1e-12));
    }

    @Test
    void eventIterationBlowsAllThreeFusesAtOneInstant() {
        Solver solver = precise(new FuseCascade());
        solver.set(Options.EVENT_ITERATION, true);

        Result result = solver.simulate(5);

        assertEventTimes(result, 3, n -> 3, 1e-12);
        assertThat(solver.sw()).containsExactly(false, false, false);
        assertThat(result.finalState()[0]).isCloseTo(3.0 * 3 / 2, within(1e-10));
    }

    @Test
    void withoutEventIterationTheSecondFuseSurvives() {
        Solver solver = precise(new FuseCascade());

        solver.simulate(5);

        assertThat(solver.sw()).containsExactly(false, true, false);
    }

    /** Returns the mean over one cycle, after the transient has died away. */
    private static double meanVoltage(double load) {
        BuckConverter converter = new BuckConverter();
        converter.getParameter("load").set(load);
        Solver solver = precise(converter);
        solver.set(Options.STORE_EVENT_POINTS, false);
        solver.simulate(0.03);
        Result cycle = solver.simulate(0.03 + 1 / 50e3, 200);
        return IntStream.range(0, 200).mapToDouble(row -> cycle.y(row, 1)).sum() / 200;
    }

    private static Solver precise(ExplicitProblem problem) {
        Solver solver = Solvers.create("Dopri5", problem);
        solver.set(Options.RTOL, 1e-10);
        solver.set(Options.ATOL, 1e-10);
        return solver;
    }

    private static void assertEventTimes(Result result, int count, IntToDoubleFunction time, double tolerance) {
        assertThat(result.events().stream().mapToDouble(EventInfo::t).toArray())
                .containsExactly(IntStream.range(0, count).mapToDouble(time).toArray(), within(tolerance));
    }
}
