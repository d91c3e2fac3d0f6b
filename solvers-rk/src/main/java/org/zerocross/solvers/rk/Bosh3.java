package org.zerocross.solvers.rk;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The pair of P. Bogacki and L. F. Shampine, Appl. Math. Lett. 2 (1989) 321-325. */
@Extension
public final class Bosh3 extends RungeKuttaPlugin {
    /** Called by the plugin loader. */
    public Bosh3() {
        super("Bosh3", "Bogacki-Shampine 3(2), for loose tolerances");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(3)
                .nodes("0", "1/2", "3/4", "1")
                .stage("1/2")
                .stage("0", "3/4")
                .stage("2/9", "1/3", "4/9")
                .weights("2/9", "1/3", "4/9", "0")
                .embedded(2, "7/24", "1/4", "1/3", "1/8")
                .build();
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("RK23", "ode23", "BS3");
    }
}
