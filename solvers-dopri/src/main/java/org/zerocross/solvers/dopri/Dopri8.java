package org.zerocross.solvers.dopri;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/**
 * The pair of P. J. Prince and J. R. Dormand, J. Comput. Appl. Math. 7 (1981) 67-75. Its interpolant is the one
 * tabulated in torchdiffeq, after P. Bogacki and L. F. Shampine, Comput. Math. Appl. 20 (1990) 15-24.
 */
@Extension
public final class Dopri8 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Dopri8() {
        super("Dopri8", "Prince-Dormand 8(7), with an interpolant of order 5");
    }

    @Override
    protected Tableau createTableau() {
        return Dopri8Coefficients.TABLEAU;
    }
}
