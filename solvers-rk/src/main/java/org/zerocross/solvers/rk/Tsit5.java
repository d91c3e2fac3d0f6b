package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The pair of Ch. Tsitouras, Comput. Math. Appl. 62 (2011) 770-775. */
@Extension
public final class Tsit5 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Tsit5() {
        super("Tsit5", "Tsitouras 5(4), often more accurate than Dopri5 for the same work");
    }

    @Override
    protected Tableau createTableau() {
        return Tsit5Coefficients.TABLEAU;
    }
}
