package client;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** A plugin written against the release's SPI. It reaches the right-hand side in both ways that the SPI offers. */
@Extension
public final class ReleasedStepper implements SolverPlugin {
    private static final Statistic STARTS = new Statistic("nstarts", "Number of starts");

    @Override
    public String name() {
        return "ReleasedStepper";
    }

    @Override
    public String description() {
        return "The midpoint rule";
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Set<Capability> supports() {
        return Set.of(Capability.FIXED_STEPS);
    }

    @Override
    public List<Statistic> statistics() {
        return List.of(STARTS);
    }

    @Override
    public Stepper createStepper(StepContext context) {
        ExplicitProblem problem = context.problem();
        double[] y = new double[context.dimension()];
        double[] slope = new double[y.length];
        double[] middle = new double[y.length];
        return new Stepper() {
            private double t;

            @Override
            public void start(double tStart, double[] yStart) {
                context.count(STARTS, 1);
                t = tStart;
                System.arraycopy(yStart, 0, y, 0, y.length);
            }

            @Override
            public Outcome attempt(double tEnd) {
                double h = tEnd - t;
                context.rhs(t, y, slope);
                Arrays.setAll(middle, i -> y[i] + h / 2 * slope[i]);
                problem.rhs(context.beforeRhs(t + h / 2), middle, context.switches(), slope);
                Arrays.setAll(y, i -> y[i] + h * slope[i]);
                t = tEnd;
                return Outcome.ACCEPTED;
            }

            @Override
            public double[] state() {
                return y;
            }
        };
    }
}
