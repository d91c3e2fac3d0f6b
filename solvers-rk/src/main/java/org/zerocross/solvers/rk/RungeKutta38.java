package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The 3/8 rule, from W. Kutta, Z. Math. Phys. 46 (1901) 435-453. */
@Extension
public final class RungeKutta38 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public RungeKutta38() {
        super("RungeKutta38", "Kutta's 3/8 rule, order 4, with fixed steps");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(4)
                .nodes("0", "1/3", "2/3", "1")
                .stage("1/3")
                .stage("-1/3", "1")
                .stage("1", "-1", "1")
                .weights("1/8", "3/8", "3/8", "1/8")
                .build();
    }
}
