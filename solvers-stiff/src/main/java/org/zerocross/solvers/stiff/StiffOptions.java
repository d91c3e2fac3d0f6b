package org.zerocross.solvers.stiff;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.kernels.StepSizeController;
import org.zerocross.solvers.stiff.step.StepperSettings;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** The options and statistics that the stiff solvers share. */
final class StiffOptions {
    static final Option<Boolean> USEJAC = Option.flag(
            "usejac", true, "Uses the problem's Jacobian, if it has one. If false, finite differences are used.");

    static final Option<Double> INTERPOLATION_LIMIT = Option.number(
            "interpolation_limit",
            0,
            "0, or at least 1",
            limit -> limit == 0 || limit >= 1,
            "Largest error inside an implicit step, as a multiple of the tolerance; inf is no limit."
                    + " With 0 it is 10 for a problem with state events and 50 for any other.");

    static final List<Statistic> STATISTICS = List.of(
            Statistic.JACOBIANS,
            Statistic.JACOBIAN_RHS_CALLS,
            Statistic.FACTORISATIONS,
            Statistic.ITERATIONS,
            Statistic.CONVERGENCE_FAILURES);

    private static final double LIMIT_WITH_EVENTS = 10;
    private static final double LIMIT_WITHOUT_EVENTS = 50;

    private StiffOptions() {}

    static StepperSettings settings(StepContext context) {
        double given = context.option(INTERPOLATION_LIMIT);
        double usual = context.anyProblem().stateEventCount() > 0 ? LIMIT_WITH_EVENTS : LIMIT_WITHOUT_EVENTS;
        return new StepperSettings(
                context.option(USEJAC), given > 0 ? given : usual, context.option(Options.SUPPRESS_ALG));
    }

    /** Returns the shared options, with {@code own} added or put in place of those with the same names. */
    static List<Option<?>> with(Option<?>... own) {
        List<Option<?>> options = new ArrayList<>(StepSizeController.options());
        options.addAll(List.of(Options.NORM, USEJAC, INTERPOLATION_LIMIT));
        for (Option<?> option : own) {
            options.removeIf(shared -> shared.name().equals(option.name()));
            options.add(option);
        }
        return List.copyOf(options);
    }
}
