package org.zerocross.solvers.rk;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** One slope a step. */
@Extension
public final class ExplicitEuler extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public ExplicitEuler() {
        super("ExplicitEuler", "Euler's method, order 1, with fixed steps");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(1).nodes("0").weights("1").build();
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("Euler", "ode1");
    }
}
