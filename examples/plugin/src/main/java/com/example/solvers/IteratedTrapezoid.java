package com.example.solvers;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** A solver with a stepper, an option and a statistic of its own. */
@Extension
public final class IteratedTrapezoid implements SolverPlugin {
    static final Option<Integer> MAX_CORRECTIONS =
            Option.integer("max_corrections", 3, 1, 20, "The most passes of the corrector in one step.");
    static final Statistic CORRECTIONS = new Statistic("ncorrections", "Number of corrector passes");

    @Override
    public String name() {
        return "IteratedTrapezoid";
    }

    @Override
    public String description() {
        return "Euler's step, corrected by the trapezoidal rule until it settles";
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Set<Capability> supports() {
        return Set.of(Capability.ADAPTIVE_STEPS);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MAX_CORRECTIONS);
    }

    @Override
    public List<Statistic> statistics() {
        return List.of(CORRECTIONS);
    }

    @Override
    public Stepper createStepper(StepContext context) {
        return new TrapezoidStepper(context);
    }
}
