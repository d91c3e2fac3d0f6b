package org.zerocross.solvers.commonsmath;

import org.apache.commons.math3.ode.nonstiff.LutherIntegrator;
import org.pf4j.Extension;

/** Commons Math's {@link LutherIntegrator}. */
@Extension
public final class Luther extends CommonsMathPlugin {
    /** Called by the plugin loader. */
    public Luther() {
        super("Luther", "Luther's method of order 6 with fixed steps", new Orders(6, 4, 5), LutherIntegrator::new);
    }
}
