package org.zerocross.solvers.stiff;

import org.zerocross.solvers.stiff.radau.EulerMethod;
import org.zerocross.solvers.stiff.radau.RadauMethod;
import org.zerocross.solvers.stiff.rosenbrock.RodasMethod;
import org.zerocross.solvers.stiff.step.ImplicitMethod;
import org.zerocross.solvers.stiff.step.ImplicitStepper;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.solvers.stiff.step.StepperSettings;
import org.zerocross.solvers.stiff.step.StiffStepper;
import org.zerocross.solvers.stiff.step.SubSteps;
import org.zerocross.spi.StepContext;

/** The stiff methods, and what it takes to set one up. */
enum MethodKind {
    RADAU5,
    RODAS5P,
    IMPLICIT_EULER;

    StiffStepper createStepper(StepContext context, StepperSettings settings) {
        StepWorkspace workspace = new StepWorkspace(context, settings.asksProblemForJacobian(), this == RADAU5);
        ImplicitStepper stepper =
                new ImplicitStepper(workspace, createMethod(workspace), settings.interpolationLimit());
        return new StiffStepper(
                new SubSteps(stepper, stepper.interpolant(), workspace.dynamics, context), workspace.matrix.jacobian());
    }

    private ImplicitMethod createMethod(StepWorkspace workspace) {
        return switch (this) {
            case RADAU5 -> new RadauMethod(workspace);
            case RODAS5P -> new RodasMethod(workspace);
            case IMPLICIT_EULER -> new EulerMethod(workspace);
        };
    }
}
