package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/**
 * Kutta's methods of orders 4 and 3, paired as in Assimulo: C. Andersson, C. Fuehrer and J. Akesson, Math. Comput.
 * Simulation 116 (2015) 26-43.
 */
@Extension
public final class RungeKutta34 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public RungeKutta34() {
        super("RungeKutta34", "The classical method of order 4, with an error estimate of order 3");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(4)
                .nodes("0", "1/2", "1/2", "1", "1")
                .stage("1/2")
                .stage("0", "1/2")
                .stage("0", "0", "1")
                .stage("-1", "2", "0", "0")
                .weights("1/6", "1/3", "1/3", "1/6", "0")
                .embedded(3, "1/6", "2/3", "0", "0", "1/6")
                .build();
    }
}
