package org.zerocross.solvers.dopri;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/**
 * DOP853 and its defaults, from E. Hairer, S. P. Norsett and G. Wanner, Solving Ordinary Differential Equations I, 2nd
 * ed., Springer 1993.
 */
@Extension
public final class Dop853 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Dop853() {
        super("Dop853", "Dormand-Prince 8(5,3), for tight tolerances");
    }

    @Override
    protected Tableau createTableau() {
        return Dop853Coefficients.TABLEAU;
    }

    @Override
    protected List<Option<?>> defaults() {
        return List.of(
                Options.FAC1.withDefault(0.333),
                Options.FAC2.withDefault(6.0),
                Options.BETA.withDefault(0.0),
                Options.STIFFNESS_THRESHOLD.withDefault(6.1));
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("DP8", "DormandPrince853", "DormandPrince853Integrator", "ode78");
    }
}
