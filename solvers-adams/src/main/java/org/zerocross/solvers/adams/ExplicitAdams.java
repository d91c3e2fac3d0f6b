package org.zerocross.solvers.adams;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.Option;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The Adams-Bashforth methods. */
@Extension
public final class ExplicitAdams extends AdamsPlugin {
    /** Called by the plugin loader. */
    public ExplicitAdams() {}

    @Override
    public String name() {
        return "ExplicitAdams";
    }

    @Override
    public String description() {
        return "Adams-Bashforth, with fixed steps of one evaluation each";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(AdamsStepper.MAX_ORDER);
    }

    @Override
    public Stepper createStepper(StepContext context) {
        return new AdamsStepper(context, null);
    }
}
