package org.zerocross.solvers.stiff;

import org.pf4j.Extension;

/** The three-stage Radau IIA method. */
@Extension
public final class Radau5 extends StiffPlugin {
    /** Called by the plugin loader. */
    public Radau5() {
        super("Radau5", "Radau IIA of order 5, the general-purpose solver for stiff problems", MethodKind.RADAU5);
    }

    @Override
    public int order() {
        return 5;
    }
}
