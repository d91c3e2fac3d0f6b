package org.zerocross.testkit;

import java.util.Arrays;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.spi.Statistic;

/** Checks the duties of a stepper that have nothing to do with accuracy. */
final class ContractChecks {
    private ContractChecks() {}

    static String restarts(Subject subject) {
        Spiral spiral = new Spiral(1);
        double[] fresh = subject.coarse(spiral, 1).simulate(spiral.end()).finalState();
        Solver used = subject.coarse(spiral, 1);
        used.simulate(spiral.at(0.4));
        used.reInit(spiral.getT0(), spiral.getY0(), null);
        Expect.that(
                Arrays.equals(fresh, used.simulate(spiral.end()).finalState()),
                "a run after reInit differs from a new solver's, so something of an earlier run is remembered");

        Solver inPieces = subject.fine(spiral, 1);
        for (double share : new double[] {0.31, 0.31 + 1e-9, 0.7, 1}) {
            inPieces.simulate(spiral.at(share));
        }
        Expect.atMost("the error of a run in four pieces", spiral.error(inPieces.y()), subject.accuracy());
        return "";
    }

    static String independent(Subject subject) {
        Solver alone = subject.coarse(new Spiral(1), 1);
        for (int i = 0; i < 8; i++) {
            alone.step();
        }
        Solver disturbed = subject.coarse(new Spiral(1), 1);
        Solver other = subject.coarse(new Spiral(-1), -1);
        for (int i = 0; i < 8; i++) {
            disturbed.step();
            other.step();
        }
        Expect.that(Arrays.equals(alone.y(), disturbed.y()), "the steps of one solver change those of another");
        return "";
    }

    static String statistics(Subject subject) {
        Spiral spiral = new Spiral(1, 1);
        Statistics counted =
                subject.coarse(spiral, 1).simulate(spiral.end(), 50).statistics();
        long calls = counted.get("nfcns");
        Expect.that(
                calls == spiral.calls(),
                "nfcns is " + calls + " after " + spiral.calls() + " calls; evaluate through StepContext.rhs");
        for (Statistic statistic : subject.plugin().statistics()) {
            Expect.that(counted.get(statistic.key()) >= 0, statistic.key() + " is negative");
        }
        Expect.that(counted.get("nfcnjacs") <= calls, "nfcnjacs exceeds nfcns, of which it is a part");
        return counted.get("nsteps") + " steps, " + calls + " evaluations";
    }

    static String staysInside(Subject subject) {
        for (int direction : Subject.DIRECTIONS) {
            Spy spy = new Spy(subject.plugin());
            Spiral spiral = new Spiral(direction, 1);
            new Subject(spy.plugin(), subject.adaptive())
                    .coarse(spiral, direction)
                    .simulate(spiral.end());
            Expect.atMost("the distance of an evaluation from its step", spy.furthestOutside(), 1e-13);
        }
        return "";
    }

    static String notFinite(Subject subject) {
        ExplicitProblem problem =
                ExplicitProblem.of((t, y, yd) -> yd[0] = t > 1 ? Double.NaN : -y[0], new double[] {1}, 0);
        try {
            subject.coarse(problem, 1).simulate(2);
        } catch (SimulationException e) {
            Result rows = e.partialResult();
            Expect.near("the time of the last good state", rows.finalTime(), 1, 0.1);
            Expect.near("the last good state", rows.finalState()[0], Math.exp(-rows.finalTime()), 0.05);
            return e.status().toString();
        }
        throw new AssertionError("a run completed although the right-hand side was NaN for half of it");
    }
}
