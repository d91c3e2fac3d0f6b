package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** Heun's method, with Euler's as its error estimate. */
@Extension
public final class AdaptiveHeun extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public AdaptiveHeun() {
        super("AdaptiveHeun", "Heun-Euler 2(1), for rough problems at loose tolerances");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(2)
                .nodes("0", "1")
                .stage("1")
                .weights("1/2", "1/2")
                .embedded(1, "1", "0")
                .build();
    }
}
