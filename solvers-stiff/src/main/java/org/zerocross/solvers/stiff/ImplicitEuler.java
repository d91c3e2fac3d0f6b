package org.zerocross.solvers.stiff;

import java.util.List;
import org.pf4j.Extension;
import org.zerocross.Option;
import org.zerocross.Options;

/** The backward Euler method. As in Assimulo its steps are fixed, unless {@code h} is set to 0. */
@Extension
public final class ImplicitEuler extends StiffPlugin {
    /** Called by the plugin loader. */
    public ImplicitEuler() {
        super("ImplicitEuler", "Backward Euler, order 1, with fixed steps by default", MethodKind.IMPLICIT_EULER);
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public List<Option<?>> options() {
        return StiffOptions.with(NO_STABILISATION, Options.H.withDefault(0.01));
    }
}
