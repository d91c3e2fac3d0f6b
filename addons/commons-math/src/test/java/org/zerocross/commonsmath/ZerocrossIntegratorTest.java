package org.zerocross.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.commonsmath.SameProgramsTest.equations;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;
import org.zerocross.Capability;
import org.zerocross.SimulationException;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

class ZerocrossIntegratorTest {
    private static final FirstOrderDifferentialEquations DECAY = equations(1, (t, y, yd) -> yd[0] = -y[0]);

    private static double run(FirstOrderIntegrator integrator, FirstOrderDifferentialEquations equations) {
        double[] y = {1};
        integrator.integrate(equations, 0, y, 1, y);
        return y[0];
    }

    @Test
    void fixedStepsGiveCommonsMathsAnswer() {
        assertThat(run(new ZerocrossIntegrator("RungeKutta4", -0.3), DECAY))
                .isCloseTo(run(new ClassicalRungeKuttaIntegrator(0.3), DECAY), within(1e-15));
    }

    @Test
    void everyInstalledSolverCanBackIt() {
        for (SolverInfo solver : Solvers.registry().solvers()) {
            FirstOrderIntegrator integrator = solver.supports().contains(Capability.ADAPTIVE_STEPS)
                    ? new ZerocrossIntegrator(solver.name(), 0, 1, 1e-6, 1e-6)
                    : new ZerocrossIntegrator(solver.name(), 1e-3);
            ContinuousOutputModel model = new ContinuousOutputModel();
            integrator.addStepHandler(model);
            assertThat(run(integrator, DECAY)).as(solver.name()).isCloseTo(Math.exp(-1), within(1e-3));
            model.setInterpolatedTime(0.4567);
            assertThat(model.getInterpolatedDerivatives()[0])
                    .as(solver.name())
                    .isCloseTo(-Math.exp(-0.4567), within(1e-3));
        }
    }

    @Test
    void optionsReachTheSolverAndWrongOnesAreRefusedAtOnce() {
        ZerocrossIntegrator integrator = new ZerocrossIntegrator("dopri5", 0, 1e-3, 1e-6, 1e-6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> integrator.setOption("maxstep", 5))
                .withMessageContaining("'maxsteps'");
        assertThatIllegalArgumentException().isThrownBy(() -> integrator.setOption("maxsteps", -5));
        integrator.setOption("maxsteps", 5);
        assertThatThrownBy(() -> run(integrator, DECAY))
                .isInstanceOf(MathIllegalStateException.class)
                .hasCauseInstanceOf(SimulationException.class);
    }

    @Test
    void aNanIsAFailureAndNotAResult() {
        FirstOrderDifferentialEquations broken = equations(1, (t, y, yd) -> yd[0] = t > 0.5 ? Double.NaN : 1);
        assertThatThrownBy(() -> run(new ZerocrossIntegrator("Dopri5", 0, 1, 1e-6, 1e-6), broken))
                .isInstanceOf(MathIllegalStateException.class);
    }

    @Test
    void theConstructorsRefuseASolverThatDoesNotFit() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ZerocrossIntegrator("Dopri6", 0.1))
                .withMessageContaining("Did you mean");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ZerocrossIntegrator("RungeKutta4", 0, 1, 1e-6, 1e-6))
                .withMessageContaining("only fixed steps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ZerocrossIntegrator("HighamHall54", 0.1))
                .withMessageContaining("cannot take fixed steps");
        assertThatIllegalArgumentException().isThrownBy(() -> new ZerocrossIntegrator("Dopri5", 0));
    }
}
