package org.zerocross.solvers.stiff;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.pf4j.Extension;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.solvers.stiff.bdf.BdfSettings;
import org.zerocross.solvers.stiff.bdf.BdfStepper;
import org.zerocross.solvers.stiff.defect.KinkMemory;
import org.zerocross.solvers.stiff.step.StiffStepper;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The backward differentiation formulas, with variable order and step size. */
@Extension
public final class Bdf implements SolverPlugin {
    /** Below this dimension evaluations are cheap, and a model is likelier to be a switched circuit than a grid. */
    private static final int LARGE = 100;
    /** Costs a very stiff problem a third more evaluations. */
    private static final int INTERVAL_IF_LARGE = 10;

    static final Option<Integer> MAXORD = Option.integer(
            "maxord", BdfStepper.HIGHEST_ORDER, 1, BdfStepper.HIGHEST_ORDER, "Highest order of the formulas.");

    static final Option<Integer> CHECK_INTERVAL = Option.integer(
            "check_interval",
            0,
            0,
            Integer.MAX_VALUE,
            "One in this many very stiff steps is checked for a kink in the model. With 0 it is " + INTERVAL_IF_LARGE
                    + " for a problem of " + LARGE + " or more components with no state events, and 1 for any other.");

    /** Called by the plugin loader. */
    public Bdf() {}

    @Override
    public String name() {
        return "Bdf";
    }

    @Override
    public String description() {
        return "BDF of orders 1 to 5, for large stiff problems and costly right-hand sides";
    }

    @Override
    public List<String> namesElsewhere() {
        return List.of("CVode", "CVODE_BDF", "IDA", "ode15s", "ode15i", "vode", "DASSL", "QNDF", "FBDF");
    }

    @Override
    public int order() {
        return BdfStepper.HIGHEST_ORDER;
    }

    @Override
    public int interpolantOrder() {
        return BdfStepper.HIGHEST_ORDER;
    }

    @Override
    public Set<Capability> supports() {
        return Set.of(
                Capability.ADAPTIVE_STEPS, Capability.STIFF, Capability.MASS_MATRIX, Capability.IMPLICIT_PROBLEMS);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Options.NORM, Options.SUPPRESS_ALG, StiffOptions.USEJAC, MAXORD, CHECK_INTERVAL);
    }

    @Override
    public List<Statistic> statistics() {
        return StiffOptions.STATISTICS;
    }

    @Override
    public Stepper createStepper(StepContext context) {
        return KinkMemory.around(prepare(context).get().stepper(), context);
    }

    /** Reads the options now, and leaves the matrices until the stepper is wanted. */
    static Supplier<StiffStepper> prepare(StepContext context) {
        int given = context.option(CHECK_INTERVAL);
        boolean sampled = context.dimension() >= LARGE && context.anyProblem().stateEventCount() == 0;
        int usual = sampled ? INTERVAL_IF_LARGE : 1;
        BdfSettings settings = new BdfSettings(
                context.option(StiffOptions.USEJAC),
                context.option(Options.SUPPRESS_ALG),
                context.option(MAXORD),
                given > 0 ? given : usual);
        return () -> BdfStepper.create(context, settings);
    }
}
