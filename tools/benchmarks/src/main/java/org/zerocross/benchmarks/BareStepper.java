package org.zerocross.benchmarks;

import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.kernels.RungeKuttaStepper;
import org.zerocross.kernels.Tableaux;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Dopri5's stepper with no runtime around it, to show what the runtime costs. */
final class BareStepper implements StepContext {
    private final Model model;
    private final boolean[] switches = {};

    private BareStepper(Model model) {
        this.model = model;
    }

    static double[] solve(Model model) {
        Stepper stepper = new RungeKuttaStepper(Tableaux.dormandPrince54(), new BareStepper(model));
        stepper.start(0, model.getY0());
        for (double t = 0; t < model.end; ) {
            double end = t + stepper.stepSize();
            if (end > model.end) {
                end = model.end;
            }
            if (stepper.attempt(end) == Stepper.Outcome.ACCEPTED) {
                t = end;
            }
        }
        return stepper.state();
    }

    @Override
    public int dimension() {
        return model.getDimension();
    }

    @Override
    public void rhs(double t, double[] y, double[] yd) {
        model.computeDerivatives(t, y, yd);
    }

    @Override
    public <T> T option(Option<T> option) {
        boolean tolerance = option.equals(Options.RTOL) || option.equals(Options.ATOL);
        return tolerance ? option.convert(Library.TOLERANCE) : option.defaultValue();
    }

    @Override
    public boolean fixedSteps() {
        return false;
    }

    @Override
    public double longestStep() {
        return model.end;
    }

    @Override
    public void count(Statistic statistic, long amount) {
        throw new IllegalStateException("Counted " + statistic);
    }

    @Override
    public void warn(String message) {
        throw new IllegalStateException(message);
    }

    @Override
    public void reportStiffness() {
        throw new IllegalStateException("The workload is stiff");
    }

    @Override
    public ExplicitProblem problem() {
        return model;
    }

    @Override
    public boolean[] switches() {
        return switches;
    }

    @Override
    public double beforeRhs(double t) {
        return t;
    }
}
