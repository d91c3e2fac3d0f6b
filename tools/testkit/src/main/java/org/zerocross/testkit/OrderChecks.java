package org.zerocross.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;

/** Measures orders, as the slope of the mean local error against the mean step size on a logarithmic scale. */
final class OrderChecks {
    /** Small enough for the leading term to rule, and large enough to stand clear of rounding and iteration errors. */
    private static final double TARGET_ERROR = 1e-10;

    /** A method of low order shows it long before it reaches the target. */
    private static final double SHORTEST_STEP = Spiral.SPAN / 1000;

    /** A long step may fail for want of stability or convergence, which says nothing about the order. */
    private static final int RUNGS_THAT_MAY_FAIL = 10;

    private static final int RUNGS = 20;
    private static final int KICKS = 2;
    private static final double[] ENDS = {1};
    private static final double[] INSIDES = {0.2, 0.55, 0.85};

    private record Sample(double size, double error) {}

    private OrderChecks() {}

    static String step(Subject subject) {
        return compare(subject, subject.plugin().order(), ENDS, 0);
    }

    static String acrossEvents(Subject subject) {
        return compare(subject, subject.plugin().order(), ENDS, KICKS);
    }

    /** An interpolant passes through the step's end, so it cannot show a higher order than the step. */
    static String interpolant(Subject subject) {
        return compare(
                subject,
                Math.min(subject.plugin().interpolantOrder(), subject.plugin().order()),
                INSIDES,
                0);
    }

    private static String compare(Subject subject, int claimed, double[] shares, int kicks) {
        // Steps that a controller chose scatter more than given ones.
        double slack = subject.adaptive() ? 0.6 : 0.4;
        StringJoiner report = new StringJoiner(", ", "claims " + claimed + ", measured ", "");
        boolean reached = true;
        for (int direction : Subject.DIRECTIONS) {
            double order = slope(refine(subject, direction, shares, kicks)) - 1;
            reached &= order >= claimed - slack;
            report.add(String.format(Locale.ROOT, "%.1f %s", order, Subject.nameOf(direction)));
        }
        Expect.that(reached, report.toString());
        return report.toString();
    }

    private static List<Sample> refine(Subject subject, int direction, double[] shares, int kicks) {
        List<Sample> samples = new ArrayList<>();
        for (int rung = 0; rung < RUNGS; rung++) {
            Spiral spiral = new Spiral(direction, kicks);
            double h = Spiral.SPAN / (KICKS + 1) / Math.round(Math.pow(2, 1 + rung / 2.0));
            Solver solver = subject.solver(spiral, direction, h, Math.pow(10, -3 - rung / 2.0));
            solver.set(Options.DENSE_OUTPUT, shares.length > 1);
            Sample sample;
            try {
                sample = sample(solver.simulate(spiral.end()), shares);
            } catch (SimulationException e) {
                if (subject.adaptive() || rung >= RUNGS_THAT_MAY_FAIL) {
                    throw e;
                }
                samples.clear();
                continue;
            }
            samples.add(sample);
            if (samples.size() > 2 && (sample.error() < TARGET_ERROR || sample.size() < SHORTEST_STEP)) {
                break;
            }
        }
        return samples;
    }

    /** Weighs steps by their length, so that the short ones with which a solver starts do not count. */
    private static Sample sample(Result result, double[] shares) {
        double size = 0;
        double error = 0;
        for (int row = 1; row < result.size(); row++) {
            double from = result.t(row - 1);
            double h = result.t(row) - from;
            if (h == 0) {
                continue;
            }
            double worst = 0;
            for (double share : shares) {
                double t = share == 1 ? result.t(row) : from + share * h;
                double[] y = share == 1 ? result.y(row) : result.interpolate(t);
                worst = Math.max(worst, Spiral.error(from, result.y(row - 1), t, y));
            }
            size += h * h / Spiral.SPAN;
            error += Math.abs(h) * worst / Spiral.SPAN;
        }
        return new Sample(size, error);
    }

    /** Compares the finest run with the last whose steps were about twice as long, or else with the longest. */
    private static double slope(List<Sample> samples) {
        Sample fine = samples.get(samples.size() - 1);
        Sample coarse = samples.get(0);
        for (Sample sample : samples) {
            if (sample.size() >= Math.min(1.9 * fine.size(), coarse.size())) {
                coarse = sample;
            }
        }
        return Math.log(coarse.error() / fine.error()) / Math.log(coarse.size() / fine.size());
    }
}
