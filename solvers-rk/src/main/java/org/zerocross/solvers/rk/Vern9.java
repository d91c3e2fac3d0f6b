package org.zerocross.solvers.rk;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The pair and interpolant of J. H. Verner, Numer. Algorithms 53 (2010) 383-396. */
@Extension
public final class Vern9 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Vern9() {
        super("Vern9", "Verner 9(8), for the tightest tolerances");
    }

    @Override
    protected Tableau createTableau() {
        return Vern9Coefficients.TABLEAU;
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("ode89");
    }
}
