package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** Runge's method of order 2. */
@Extension
public final class Midpoint extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Midpoint() {
        super("Midpoint", "The explicit midpoint rule, order 2, with fixed steps");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(2)
                .nodes("0", "1/2")
                .stage("1/2")
                .weights("0", "1")
                .build();
    }
}
