package org.zerocross.solvers.commonsmath;

import org.apache.commons.math3.ode.nonstiff.GillIntegrator;
import org.pf4j.Extension;

/** Commons Math's {@link GillIntegrator}. */
@Extension
public final class Gill extends CommonsMathPlugin {
    /** Called by the plugin loader. */
    public Gill() {
        super("Gill", "Gill's method of order 4 with fixed steps", new Orders(4, 3, 3), GillIntegrator::new);
    }
}
