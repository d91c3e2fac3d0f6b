package org.zerocross.solvers.adams;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The Adams-Bashforth methods. */
@Extension
public final class ExplicitAdams implements SolverPlugin {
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
    public int order() {
        return AdamsStepper.MAX_ORDER.defaultValue();
    }

    @Override
    public int interpolantOrder() {
        return order();
    }

    @Override
    public Set<Capability> supports() {
        return Set.of(Capability.FIXED_STEPS);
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
