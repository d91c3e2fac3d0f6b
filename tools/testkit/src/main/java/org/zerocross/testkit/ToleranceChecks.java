package org.zerocross.testkit;

import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;

/** Checks that adaptive steps answer to the tolerances. */
final class ToleranceChecks {
    /** An estimate is no bound, but a true local error this many times the tolerance means that it is wrong. */
    private static final double LEEWAY = 100;

    private static final double LOOSE = 1e-3;
    private static final double TIGHT = 1e-7;

    private ToleranceChecks() {}

    static String errorFalls(Subject subject) {
        String report = "";
        for (int direction : Subject.DIRECTIONS) {
            double loose = globalError(subject, direction, LOOSE);
            double tight = globalError(subject, direction, TIGHT);
            report = Expect.brief(loose) + " at tolerance 1e-3, " + Expect.brief(tight) + " at 1e-7";
            // Even a method of order 1 gains a factor of 100.
            Expect.that(tight < loose / 30, Subject.nameOf(direction) + ", the error is " + report);
        }
        return report;
    }

    private static double globalError(Subject subject, int direction, double tolerance) {
        Spiral spiral = new Spiral(direction);
        Result result = subject.solver(spiral, direction, 0, tolerance).simulate(spiral.end());
        requireLocalErrorsNear(tolerance, result);
        return spiral.error(result.finalState());
    }

    static String rejects(Subject subject) {
        Spiral spiral = new Spiral(1);
        Solver solver = subject.solver(spiral, 1, 0, TIGHT);
        solver.set(Options.INITH, Spiral.SPAN / 2);
        requireLocalErrorsNear(TIGHT, solver.simulate(spiral.end()));
        return "";
    }

    private static void requireLocalErrorsNear(double tolerance, Result result) {
        double worst = 0;
        for (int row = 1; row < result.size(); row++) {
            worst = Math.max(worst, Spiral.error(result.t(row - 1), result.y(row - 1), result.t(row), result.y(row)));
        }
        Expect.atMost("at tolerance " + tolerance + " the largest local error", worst, LEEWAY * tolerance);
    }

    /** Only the second component moves, so only its tolerances can ask for more steps. */
    static String eachCounts(Subject subject) {
        double[] tiny = {1e-14};
        double[] loose = {LOOSE};
        double[] tight = {TIGHT};
        double[] mixed = {LOOSE, TIGHT};
        requireMoreWork("rtol", work(subject, loose, tiny), work(subject, tight, tiny));
        requireMoreWork("atol", work(subject, tiny, loose), work(subject, tiny, tight));
        requireMoreWork("rtol of one component", work(subject, loose, tiny), work(subject, mixed, tiny));
        requireMoreWork("atol of one component", work(subject, tiny, loose), work(subject, tiny, mixed));
        return "";
    }

    private static void requireMoreWork(String what, long loose, long tight) {
        Expect.that(tight > loose, "a tighter " + what + " takes " + tight + " evaluations, a looser one " + loose);
    }

    private static long work(Subject subject, double[] rtol, double[] atol) {
        ExplicitProblem problem = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = 0;
                    yd[1] = y[1] * Math.cos(t);
                },
                new double[] {1, 1},
                0);
        Solver solver = subject.solver(problem, 1, 0, LOOSE);
        solver.set(Options.RTOL, rtol);
        solver.set(Options.ATOL, atol);
        return solver.simulate(10).statistics().get("nfcns");
    }
}
