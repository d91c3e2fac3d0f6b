package org.zerocross.solvers.stiff.switching;

import org.zerocross.solvers.stiff.step.SubSteps;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Auto's stepper for a DAE, which no explicit method can take. It only counts the steps as stiff. */
public record AlwaysStiff(SubSteps stiff, StepContext context) implements Stepper {
    @Override
    public void start(double t, double[] y) {
        stiff.start(t, y);
    }

    @Override
    public Outcome attempt(double tEnd) {
        Outcome outcome = stiff.attempt(tEnd);
        context.count(SwitchingStepper.STIFF_STEPS, outcome == Outcome.ACCEPTED ? 1 : 0);
        return outcome;
    }

    @Override
    public double[] state() {
        return stiff.state();
    }

    @Override
    public double stepSize() {
        return stiff.stepSize();
    }

    @Override
    public Interpolant interpolant() {
        return stiff.interpolant();
    }

    @Override
    public double error() {
        return stiff.error();
    }

    @Override
    public int faultyComponent() {
        return stiff.faultyComponent();
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return stiff.acceptsOnlyFiniteStates();
    }
}
