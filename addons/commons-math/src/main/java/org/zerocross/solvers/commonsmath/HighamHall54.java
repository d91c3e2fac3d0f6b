package org.zerocross.solvers.commonsmath;

import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;
import org.pf4j.Extension;

/** Commons Math's {@link HighamHall54Integrator}. */
@Extension
public final class HighamHall54 extends CommonsMathPlugin {
    /** Called by the plugin loader. */
    public HighamHall54() {
        super("HighamHall54", "Higham-Hall 5(4)", new Orders(5, 4, 4), (Adaptive) HighamHall54Integrator::new);
    }
}
