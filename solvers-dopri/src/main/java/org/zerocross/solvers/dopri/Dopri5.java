package org.zerocross.solvers.dopri;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.kernels.Tableaux;

/** The Dormand-Prince pair, with the defaults of Hairer's DOPRI5. */
@Extension
public final class Dopri5 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Dopri5() {
        super("Dopri5", "Dormand-Prince 5(4), the general-purpose solver");
    }

    @Override
    protected Tableau createTableau() {
        return Tableaux.dormandPrince54();
    }

    @Override
    protected List<Option<?>> defaults() {
        return List.of(Options.STIFFNESS_THRESHOLD.withDefault(3.25));
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("RK45", "ode45", "DP5", "DormandPrince54", "DormandPrince54Integrator", "runge_kutta_dopri5");
    }
}
