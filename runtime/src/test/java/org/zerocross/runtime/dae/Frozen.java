package org.zerocross.runtime.dae;

import java.util.EnumSet;
import java.util.Set;
import org.zerocross.Capability;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Claims to solve every DAE and never moves, so that a run shows the runtime's work alone. */
final class Frozen implements SolverPlugin {
    static Solver on(Problem problem) {
        return SolverInfo.of(new Frozen()).create(problem);
    }

    @Override
    public String name() {
        return "Frozen";
    }

    @Override
    public String description() {
        return "Keeps the state";
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public Set<Capability> supports() {
        return EnumSet.of(
                Capability.ADAPTIVE_STEPS,
                Capability.MASS_MATRIX,
                Capability.IMPLICIT_PROBLEMS,
                Capability.HIGHER_INDEX);
    }

    @Override
    public Stepper createStepper(StepContext context) {
        double[] state = new double[context.dimension()];
        return new Stepper() {
            @Override
            public void start(double t, double[] y) {
                System.arraycopy(y, 0, state, 0, y.length);
            }

            @Override
            public Outcome attempt(double tEnd) {
                return Outcome.ACCEPTED;
            }

            @Override
            public double[] state() {
                return state;
            }

            @Override
            public double stepSize() {
                return 1e9;
            }
        };
    }
}
