package org.zerocross.solvers.stiff;

import java.util.List;
import org.pf4j.Extension;

/** Steinebach's Rosenbrock method. */
@Extension
public final class Rodas5P extends StiffPlugin {
    /** Called by the plugin loader. */
    public Rodas5P() {
        super("Rodas5P", "Rosenbrock 5(4), for small or banded stiff problems that are smooth", MethodKind.RODAS5P);
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public int interpolantOrder() {
        return 4;
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("RodasODE", "Rodas", "Rodas4", "Rodas5", "Rosenbrock23", "ode23s");
    }
}
