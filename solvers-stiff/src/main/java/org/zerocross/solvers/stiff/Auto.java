package org.zerocross.solvers.stiff;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.ImplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.defect.KinkMemory;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.solvers.stiff.step.StepperSettings;
import org.zerocross.solvers.stiff.step.StiffStepper;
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
        AUTOMATIC,
        RADAU5,
        RODAS5P,
        BDF
    }

    /** From here on factorisations dominate, and Bdf needs one real one where Radau5 needs a complex one too. */
    private static final int LARGE = 200;

    private static final Option<StiffMethod> STIFF_METHOD = Option.choice(
            "stiff_method",
            StiffMethod.AUTOMATIC,
            "The method for the stiff stretches. Automatic is bdf for a problem of " + LARGE
                    + " or more components, and radau5 for any other. A DAE that the method cannot solve gets radau5.");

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
        return StiffOptions.with(
                STIFF_METHOD,
                Options.SUPPRESS_ALG,
                Bdf.MAXORD,
                Bdf.CHECK_INTERVAL,
                Options.STIFFNESS_THRESHOLD.withDefault(2.5));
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
        // Both read their options now, though a stiff stepper may be built much later or never.
        StepperSettings settings = StiffOptions.settings(context);
        Supplier<StiffStepper> bdf = Bdf.prepare(context);
        Supplier<StiffStepper> stiff = switch (choose(context)) {
            case BDF -> bdf;
            case RODAS5P -> () -> MethodKind.RODAS5P.createStepper(context, settings);
            case RADAU5, AUTOMATIC -> () -> MethodKind.RADAU5.createStepper(context, settings);
        };
        Stepper stepper = Dynamics.isPlain(context)
                ? new SwitchingStepper(context, stiff)
                : new AlwaysStiff(stiff.get().stepper(), context);
        return KinkMemory.around(stepper, context);
    }

    private static StiffMethod choose(StepContext context) {
        StiffMethod wanted = context.option(STIFF_METHOD);
        if (StepWorkspace.higherIndices(context).length > 0
                || (wanted == StiffMethod.RODAS5P && context.anyProblem() instanceof ImplicitProblem)) {
            return StiffMethod.RADAU5;
        }
        return wanted == StiffMethod.AUTOMATIC && context.dimension() >= LARGE ? StiffMethod.BDF : wanted;
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("LSODA", "LSODAR", "odeint", "AutoTsit5", "ode113");
    }
}
