package org.zerocross.solvers.rk;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The classical method, from W. Kutta, Z. Math. Phys. 46 (1901) 435-453. */
@Extension
public final class RungeKutta4 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public RungeKutta4() {
        super("RungeKutta4", "The classical method of order 4, with fixed steps");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(4)
                .nodes("0", "1/2", "1/2", "1")
                .stage("1/2")
                .stage("0", "1/2")
                .stage("0", "0", "1")
                .weights("1/6", "1/3", "1/3", "1/6")
                .build();
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("RK4", "ode4", "ClassicalRungeKuttaIntegrator");
    }
}
