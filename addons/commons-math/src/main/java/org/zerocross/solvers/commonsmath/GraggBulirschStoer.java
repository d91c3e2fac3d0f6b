package org.zerocross.solvers.commonsmath;

import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.pf4j.Extension;

/** Commons Math's {@link GraggBulirschStoerIntegrator}. Its order varies from step to step; it claims the lowest. */
@Extension
public final class GraggBulirschStoer extends CommonsMathPlugin {
    /** Called by the plugin loader. */
    public GraggBulirschStoer() {
        super(
                "GraggBulirschStoer",
                "Extrapolation of variable order, for tight tolerances",
                new Orders(4, 4, 19),
                (Adaptive) GraggBulirschStoerIntegrator::new);
    }
}
