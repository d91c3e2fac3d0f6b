package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.runtime.TableauSolver.DOPRI5;
import static org.zerocross.testmodels.Model.FLIP;

import org.junit.jupiter.api.Test;
import org.zerocross.Status;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promise 11 where events come so fast that maxsteps never runs out. */
class StalledRunTest {
    /** A rectifier on an inductive load. It conducts while switch 0 is off. */
    private static Model rectifier(double offResistance) {
        return new Model()
                .state(
                        0,
                        (t, y, sw) -> (325 * Math.cos(100 * Math.PI * t) - (10 + (sw[0] ? offResistance : 1e-5)) * y[0])
                                / 0.05)
                .event((t, y, sw) -> y[0], FLIP)
                .tolerance(1e-6)
                .option("verbosity", "quiet");
    }

    private static Model relay(double start, double band) {
        return new Model()
                .state(start, (t, y, sw) -> sw[0] ? 1 : -1)
                .event((t, y, sw) -> (sw[0] ? -y[0] : y[0]) + band, FLIP)
                .option("store_rows", false)
                .option("store_events", false);
    }

    @Test
    void anExplicitMethodThatWaversAboutZeroRunsOutOfSteps() {
        Run run = rectifier(1e9).run(DOPRI5, 1).ends(Status.TOO_MANY_STEPS).saying("stiff");
        assertThat(run.events()).hasSizeLessThan(10);
    }

    @Test
    void itsWaveringMakesNoEventWhereItCanGoOn() {
        rectifier(1e5).run(DOPRI5, 0.06).completes().withEventCount(6).to(1e-4).withState(14.789334);
    }

    @Test
    void aRunThatStallsOnItsWayEnds() {
        Console console = Console.during(() -> relay(1, 1e-12)
                .run(DOPRI5, 2)
                .ends(Status.TOO_MANY_STEPS)
                .saying("events keep the run from advancing", "maxsteps")
                .to(1e-4)
                .at(1));
        assertThat(console.err().lines()).singleElement().asString().contains("from advancing");
    }

    @Test
    void aFarEndIsOnlyWorthAWarning() {
        Console console = Console.during(
                () -> relay(0, 1).at(3e5, Model.STOP).run(DOPRI5, 1e15).ends(Status.TERMINATED));
        assertThat(console.err()).contains("from advancing");
    }

    @Test
    void manyEventsAtAFairPaceAreNotRemarkedOn() {
        assertThat(Console.during(() -> relay(0, 1).run(DOPRI5, 3e5).completes())
                        .both())
                .isEmpty();
    }
}
