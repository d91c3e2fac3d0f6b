package org.zerocross.solvers.adams;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The Adams-Moulton methods, solved by fixed-point iteration from the Adams-Bashforth step. */
@Extension
public final class ImplicitAdams extends AdamsPlugin {
    /** Called by the plugin loader. */
    public ImplicitAdams() {}

    @Override
    public String name() {
        return "ImplicitAdams";
    }

    @Override
    public String description() {
        return "Adams-Moulton predictor-corrector, with fixed steps; not for stiff problems";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AdamsStepper.MAX_ORDER, Corrector.MAX_ITERS, Options.RTOL, Options.ATOL);
    }

    @Override
    public List<Statistic> statistics() {
        return List.of(Statistic.ITERATIONS, Statistic.CONVERGENCE_FAILURES);
    }

    @Override
    public Stepper createStepper(StepContext context) {
        return new AdamsStepper(context, new Corrector(context));
    }
}
