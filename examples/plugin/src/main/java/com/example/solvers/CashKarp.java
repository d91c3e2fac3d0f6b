package com.example.solvers;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** The pair of J. R. Cash and A. H. Karp, ACM Trans. Math. Software 16 (1990) 201-222. */
@Extension
public final class CashKarp extends RungeKuttaPlugin {
    public CashKarp() {
        super("CashKarp", "Cash-Karp 5(4)");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(5)
                .nodes("0", "1/5", "3/10", "3/5", "1", "7/8")
                .stage("1/5")
                .stage("3/40", "9/40")
                .stage("3/10", "-9/10", "6/5")
                .stage("-11/54", "5/2", "-70/27", "35/27")
                .stage("1631/55296", "175/512", "575/13824", "44275/110592", "253/4096")
                .weights("37/378", "0", "250/621", "125/594", "0", "512/1771")
                .embedded(4, "2825/27648", "0", "18575/48384", "13525/55296", "277/14336", "1/4")
                .build();
    }
}
