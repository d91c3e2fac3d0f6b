package org.zerocross.solvers.rk;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/**
 * The pair of J. H. Verner, Numer. Algorithms 53 (2010) 383-396. The interpolant published with it falls just short of
 * order 7; this one is derived from it, and gains that order by one more stage.
 */
@Extension
public final class Vern7 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Vern7() {
        super("Vern7", "Verner 7(6), for tight tolerances");
    }

    @Override
    protected Tableau createTableau() {
        return Vern7Coefficients.TABLEAU;
    }
}
