package org.zerocross.benchmarks;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;
import org.zerocross.events.EventLocator;
import org.zerocross.events.Trajectory;

/** Refines the root of a quartic, like a step's interpolant, to the last float and to its far side. */
@State(Scope.Thread)
public class RootBenchmark implements UnivariateFunction, Trajectory {
    private static final int MOST_CALLS = 100;

    private final BracketingNthOrderBrentSolver brent = new BracketingNthOrderBrentSolver(Math.ulp(1.0), 0, 0, 5);
    private final PegasusSolver pegasus = new PegasusSolver(Math.ulp(1.0), 0, 0);

    private double from = 1;
    private double to = 1.2;
    private final EventLocator locator =
            new EventLocator(this, new Crossing[] {Crossing.BOTH}, EventDetection.ASSIMULO, new double[] {value(from)});

    /** The peers allocate. */
    @Setup
    public void prepare() {
        Memory.touchHeap();
    }

    @Override
    public final double value(double t) {
        double s = t - 1;
        return -0.07 + s * (1 + s * (-0.5 + s * (1.0 / 6 - s / 24)));
    }

    @Override
    public void evaluate(double t, double[] g) {
        g[0] = value(t);
    }

    @Override
    public void unresolved(int event, double t) {
        throw new IllegalStateException("A quartic was not resolved");
    }

    @Override
    public void checkLimits() {}

    @Override
    public double coincidence() {
        return 0;
    }

    @Override
    public boolean isStraight() {
        return false;
    }

    /** Assimulo's rule leaves out the sampling, so that only the refinement is timed. */
    @Benchmark
    public double ours() {
        locator.search(from, to, Double.POSITIVE_INFINITY);
        return locator.time();
    }

    /** The solver that Commons Math uses for its own events. */
    @Benchmark
    public double brent() {
        return brent.solve(MOST_CALLS, this, from, to, AllowedSolution.RIGHT_SIDE);
    }

    /** Its best regula falsi. */
    @Benchmark
    public double pegasus() {
        return pegasus.solve(MOST_CALLS, this, from, to, AllowedSolution.RIGHT_SIDE);
    }
}
