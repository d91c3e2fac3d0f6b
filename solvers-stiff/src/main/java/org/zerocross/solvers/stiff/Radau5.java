package org.zerocross.solvers.stiff;

import java.util.List;
import org.pf4j.Extension;

/** The three-stage Radau IIA method. */
@Extension
public final class Radau5 extends StiffPlugin {
    /** Called by the plugin loader. */
    public Radau5() {
        super("Radau5", "Radau IIA of order 5, the general-purpose solver for stiff problems", MethodKind.RADAU5);
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("Radau", "Radau5ODE", "Radau5DAE", "RadauIIA5", "ode23t", "ode23tb");
    }
}
