package org.zerocross.kernels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.ErrorWeights;
import org.zerocross.kernels.step.Workspace;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** Stands in for the runtime. */
public final class FakeContext implements StepContext {
    public long calls;

    private final ExplicitProblem problem;
    private final boolean[] switches;
    private final Map<String, Object> options = new HashMap<>();

    public FakeContext(ExplicitProblem problem) {
        this.problem = problem;
        switches = problem.getSw0();
    }

    /** A non-linear ring that depends on t and on a switch, so that any wrong argument shows. */
    public static FakeContext ofRing(int dimension, boolean lambda) {
        double[] y0 = new double[dimension];
        Arrays.setAll(y0, i -> Math.sin(i + 1.0));
        if (lambda) {
            return new FakeContext(ExplicitProblem.of(FakeContext::ring, y0, 0));
        }
        return new FakeContext(new ExplicitProblem(y0, 0, new boolean[] {true}) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                ring(sw[0] ? t : 0, y, yd);
            }
        });
    }

    private static void ring(double t, double[] y, double[] yd) {
        for (int i = 0; i < y.length; i++) {
            yd[i] = t - y[i] * y[(i + 1) % y.length];
        }
    }

    public Workspace workspace(Scheme scheme) {
        return new Workspace(scheme, this, new ErrorWeights(this));
    }

    public FakeContext with(Option<?> option, Object value) {
        options.put(option.name(), value);
        return this;
    }

    @Override
    public <T> T option(Option<T> option) {
        return options.containsKey(option.name()) ? option.convert(options.get(option.name())) : option.defaultValue();
    }

    @Override
    public int dimension() {
        return problem.getDimension();
    }

    @Override
    public void rhs(double t, double[] y, double[] yd) {
        problem.rhs(beforeRhs(t), y, switches, yd);
    }

    @Override
    public double beforeRhs(double t) {
        calls++;
        return t;
    }

    @Override
    public boolean fixedSteps() {
        return option(Options.H) > 0;
    }

    @Override
    public double longestStep() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void count(Statistic statistic, long amount) {
        throw new AssertionError("Counted " + statistic);
    }

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }

    @Override
    public void reportStiffness() {
        throw new AssertionError("Reported stiffness");
    }

    @Override
    public ExplicitProblem problem() {
        return problem;
    }

    @Override
    public boolean[] switches() {
        return switches;
    }
}
