package org.zerocross.solvers.stiff;

import org.zerocross.spi.StepContext;

/** The values of {@link StiffOptions}. They are read with the rest, though Auto may build its stiff stepper much later. */
record StiffSettings(boolean asksProblemForJacobian, double interpolationLimit) {
    private static final double LIMIT_WITH_EVENTS = 10;
    private static final double LIMIT_WITHOUT_EVENTS = 200;

    static StiffSettings of(StepContext context) {
        double given = context.option(StiffOptions.INTERPOLATION_LIMIT);
        double usual = context.problem().stateEventCount() > 0 ? LIMIT_WITH_EVENTS : LIMIT_WITHOUT_EVENTS;
        return new StiffSettings(context.option(StiffOptions.USEJAC), given > 0 ? given : usual);
    }
}
