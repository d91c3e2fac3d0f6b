package client;

import org.pf4j.Extension;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;

/** A plugin written against the release's kernels. */
@Extension
public final class ReleasedTableau extends RungeKuttaPlugin {
    public ReleasedTableau() {
        super("ReleasedTableau", "Kutta's method of order 3, with the midpoint rule embedded");
    }

    @Override
    protected Tableau createTableau() {
        return Tableau.ofOrder(3)
                .nodes("0", "1/2", "1")
                .stage("1/2")
                .stage("-1", "2")
                .weights("1/6", "2/3", "1/6")
                .embedded(2, "0", "1", "0")
                .build();
    }
}
