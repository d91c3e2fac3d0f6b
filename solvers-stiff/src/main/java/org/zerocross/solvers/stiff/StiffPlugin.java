package org.zerocross.solvers.stiff;

import java.util.List;
import java.util.Set;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.solvers.stiff.defect.KinkMemory;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** A solver that is one stiff method. */
abstract class StiffPlugin implements SolverPlugin {
    /** Hairer's stabilisation is for steps on a stability boundary, which these methods do not have. */
    static final Option<Double> NO_STABILISATION = Options.BETA.withDefault(0.0);

    private final String name;
    private final String description;
    private final MethodKind kind;

    StiffPlugin(String name, String description, MethodKind kind) {
        this.name = name;
        this.description = description;
        this.kind = kind;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Capability> supports() {
        return kind.supports(Capability.FIXED_STEPS);
    }

    @Override
    public List<Option<?>> options() {
        return StiffOptions.with(NO_STABILISATION, Options.SUPPRESS_ALG);
    }

    @Override
    public final List<Statistic> statistics() {
        return StiffOptions.STATISTICS;
    }

    @Override
    public final Stepper createStepper(StepContext context) {
        return KinkMemory.around(
                kind.createStepper(context, StiffOptions.settings(context)).stepper(), context);
    }
}
