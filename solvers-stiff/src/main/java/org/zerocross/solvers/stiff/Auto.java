package org.zerocross.solvers.stiff;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.ImplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.solvers.stiff.step.StepperSettings;
import org.zerocross.solvers.stiff.switching.AlwaysStiff;
import org.zerocross.solvers.stiff.switching.SwitchingStepper;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The solver for a problem that may or may not be stiff, or that is so only at times. */
@Extension
public final class Auto implements SolverPlugin {
    /** The methods that are accurate enough to take turns with Dopri5. */
    private enum StiffMethod {
        RADAU5,
        RODAS5P
    }

    private static final Option<StiffMethod> STIFF_METHOD =
            Option.choice("stiff_method", StiffMethod.RADAU5, "The method for the stiff stretches.");

    /** Called by the plugin loader. */
    public Auto() {}

    @Override
    public String name() {
        return "Auto";
    }

    @Override
    public String description() {
        return "Dopri5 while the problem is not stiff, and a stiff method while it is";
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public Set<Capability> supports() {
        return MethodKind.RADAU5.supports();
    }

    @Override
    public List<Option<?>> options() {
        return StiffOptions.with(STIFF_METHOD, Options.SUPPRESS_ALG, Options.STIFFNESS_THRESHOLD.withDefault(2.5));
    }

    @Override
    public List<Statistic> statistics() {
        return Stream.concat(
                        StiffOptions.STATISTICS.stream(),
                        Stream.of(SwitchingStepper.SWITCHES, SwitchingStepper.STIFF_STEPS))
                .toList();
    }

    @Override
    public Stepper createStepper(StepContext context) {
        boolean needsRadau =
                context.anyProblem() instanceof ImplicitProblem || StepWorkspace.higherIndices(context).length > 0;
        MethodKind kind = needsRadau || context.option(STIFF_METHOD) == StiffMethod.RADAU5
                ? MethodKind.RADAU5
                : MethodKind.RODAS5P;
        StepperSettings settings = StiffOptions.settings(context);
        return Dynamics.isPlain(context)
                ? new SwitchingStepper(context, () -> kind.createStepper(context, settings))
                : new AlwaysStiff(kind.createStepper(context, settings).stepper(), context);
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("LSODA", "LSODAR", "odeint", "AutoTsit5", "ode113");
    }
}
