package org.zerocross.solvers.adams;

import java.util.Set;
import org.zerocross.Capability;
import org.zerocross.spi.SolverPlugin;

/** What both Adams solvers claim: fixed steps, and the default order in the step and in its interpolant. */
abstract class AdamsPlugin implements SolverPlugin {
    @Override
    public final int order() {
        return AdamsStepper.MAX_ORDER.defaultValue();
    }

    @Override
    public final int interpolantOrder() {
        return order();
    }

    @Override
    public final Set<Capability> supports() {
        return Set.of(Capability.FIXED_STEPS);
    }
}
