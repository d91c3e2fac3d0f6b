package org.zerocross.solvers.stiff;

import org.zerocross.spi.StepContext;

/** The stiff methods, and what it takes to set one up. */
enum MethodKind {
    RADAU5,
    RODAS5P,
    IMPLICIT_EULER;

    ImplicitStepper createStepper(StepContext context, StiffSettings settings) {
        Shape shape = Shape.of(context);
        return new HeapBudget(shape, this == RADAU5 ? 3 : 1).allocate(() -> {
            Workspace workspace = new Workspace(context, shape, settings.asksProblemForJacobian());
            return new ImplicitStepper(workspace, createMethod(workspace), settings.interpolationLimit());
        });
    }

    private Method createMethod(Workspace workspace) {
        return switch (this) {
            case RADAU5 -> new RadauMethod(workspace);
            case RODAS5P -> new RodasMethod(workspace);
            case IMPLICIT_EULER -> new EulerMethod(workspace);
        };
    }
}
