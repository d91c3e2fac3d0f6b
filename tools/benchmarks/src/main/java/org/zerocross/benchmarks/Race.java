package org.zerocross.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.zerocross.benchmarks.Contestant.Solve;

/** One workload and one method on several libraries, each at the tolerance that gives it the first one's true error. */
final class Race {
    /** A single error swings by a factor of three or so, which a line through several tolerances evens out. */
    private static final double[] TOLERANCES = {1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 3e-9, 1e-9, 3e-10, 1e-10};

    /** A large system's error is a mean already, and its solves take seconds. */
    private static final double[] FEW_TOLERANCES = {1e-7, 1e-9};

    private static final int LARGE = 10_000;

    /** The orbits magnify a local error of 1e-8 to 1e-4 or so. A wrong equation would be off by about 1. */
    private static final double AGREEMENT = 1e-3;

    private static final double LONGEST_TURN = 0.05;

    final Workload workload;
    final Model model;
    final List<Lane> lanes = new ArrayList<>();

    private final String method;
    private final double[] exact;

    /** A library's best times so far. */
    static final class Lane {
        final Contestant contestant;
        final double tolerance;
        double seconds = Double.POSITIVE_INFINITY;
        double secondsPerCall = Double.POSITIVE_INFINITY;
        long evaluations;

        Lane(Contestant contestant, double tolerance) {
            this.contestant = contestant;
            this.tolerance = tolerance;
        }

        double secondsInRhs() {
            return evaluations * secondsPerCall;
        }
    }

    /** Zerocross takes the first lane, at the usual tolerance, and the peers follow in their order. */
    Race(Workload workload, String method, List<Contestant> peers) throws IOException {
        this.workload = workload;
        this.method = method;
        model = workload.model();
        exact = Library.ZEROCROSS.solve(model, "Vern9", 1e-13);
        Lane ours = new Lane(new JvmContestant(Library.ZEROCROSS), Library.TOLERANCE);
        ours.evaluations = Library.zerocross(method, model, ours.tolerance)
                .simulate(model.end, 1)
                .statistics()
                .get("nfcns");
        lanes.add(ours);
        double logError = errorLine(ours.contestant).predict(Math.log(ours.tolerance));
        for (Contestant peer : peers) {
            SimpleRegression line = errorLine(peer);
            lanes.add(new Lane(peer, Math.exp((logError - line.getIntercept()) / line.getSlope())));
        }
    }

    /** Fits the logarithm of the true error to that of the tolerance. */
    private SimpleRegression errorLine(Contestant contestant) throws IOException {
        SimpleRegression line = new SimpleRegression();
        for (double tolerance : exact.length < LARGE ? TOLERANCES : FEW_TOLERANCES) {
            line.addData(Math.log(tolerance), Math.log(error(contestant.solve(workload, model, method, tolerance, 0))));
        }
        return line;
    }

    private double error(Solve solve) {
        double sum = 0;
        for (int i = 0; i < exact.length; i++) {
            sum += Math.pow(solve.state()[i] - exact[i], 2);
        }
        return Math.sqrt(sum / exact.length);
    }

    /** Gives each library a turn of about this length. One whose solves are slow sits out some laps, but not the last. */
    void lap(int lapsLeft, double seconds) throws IOException {
        for (Lane lane : lanes) {
            if (Double.isFinite(lane.seconds) && lapsLeft % (int) Math.ceil(lane.seconds / LONGEST_TURN) != 0) {
                continue;
            }
            Solve solve = lane.contestant.solve(workload, model, method, lane.tolerance, seconds);
            if (!(error(solve) <= AGREEMENT)) {
                throw new IllegalStateException(
                        lane.contestant.label() + " is off by " + error(solve) + " on " + workload.label());
            }
            lane.seconds = Math.min(lane.seconds, solve.seconds());
            lane.evaluations = Math.max(lane.evaluations, solve.evaluations());
            if (lane.evaluations > 0) {
                double perCall = lane.contestant.rhsSeconds(workload, model, seconds / 4);
                lane.secondsPerCall = Math.min(lane.secondsPerCall, perCall);
            }
        }
    }

    /** Runs the JVM's libraries for long enough that HotSpot has compiled what they need for this model. */
    void warmUp(double seconds) throws IOException {
        for (Lane lane : lanes) {
            if (lane.contestant instanceof JvmContestant && exact.length < LARGE) {
                lane.contestant.solve(workload, model, method, lane.tolerance, seconds);
            }
        }
    }
}
