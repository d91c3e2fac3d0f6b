package org.zerocross.solvers.stiff;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.zerocross.Capability;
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
    RADAU5(Capability.MASS_MATRIX, Capability.IMPLICIT_PROBLEMS, Capability.HIGHER_INDEX),
    RODAS5P(Capability.MASS_MATRIX),
    IMPLICIT_EULER;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Capability> daes;

    MethodKind(Capability... daes) {
        this.daes = Set.of(daes);
    }

    /** Returns what a solver with this method supports, {@code others} included. */
    Set<Capability> supports(Capability... others) {
        Set<Capability> all = EnumSet.of(Capability.ADAPTIVE_STEPS, Capability.STIFF);
        all.addAll(daes);
        all.addAll(List.of(others));
        return all;
    }

    StiffStepper createStepper(StepContext context, StepperSettings settings) {
        StepWorkspace workspace = new StepWorkspace(context, settings, this == RADAU5);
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
