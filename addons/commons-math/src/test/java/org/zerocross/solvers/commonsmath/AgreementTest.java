package org.zerocross.solvers.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;
import org.apache.commons.math3.ode.nonstiff.LutherIntegrator;
import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

/** Taking an integrator's steps one at a time must leave it the same method. */
class AgreementTest {
    private static final double[] START = {2, 0};
    private static final double END = 20;

    private static void vanDerPol(double t, double[] y, double[] yd) {
        yd[0] = y[1];
        yd[1] = 2 * (1 - y[0] * y[0]) * y[1] - y[0];
    }

    private static double[] direct(FirstOrderIntegrator integrator) {
        double[] y = new double[2];
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] yd) {
                vanDerPol(t, state, yd);
            }
        };
        integrator.integrate(equations, 0, START, END, y);
        return y;
    }

    private static Result wrapped(String name, Object... options) {
        Solver solver = Solvers.create(name, ExplicitProblem.of(AgreementTest::vanDerPol, START, 0));
        for (int i = 0; i < options.length; i += 2) {
            solver.setOption((String) options[i], options[i + 1]);
        }
        return solver.simulate(END);
    }

    @Test
    void highamHallTakesTheSameSteps() {
        HighamHall54Integrator integrator = new HighamHall54Integrator(0, 100, 1e-6, 1e-6);
        integrator.setInitialStepSize(0.01);
        Result result = wrapped("HighamHall54", "inith", 0.01);
        assertThat(result.finalState()).containsExactly(direct(integrator), within(1e-9));
        assertThat(result.statistics().get("nerrfails")).isPositive();
        assertThat(result.statistics().get("nfcns")).isLessThanOrEqualTo(integrator.getEvaluations());
    }

    @Test
    void extrapolationKeepsItsAccuracyAndMostOfItsEconomy() {
        FirstOrderIntegrator integrator = new GraggBulirschStoerIntegrator(0, 100, 1e-11, 1e-11);
        Result result = wrapped("GraggBulirschStoer", "rtol", 1e-11, "atol", 1e-11);
        assertThat(result.finalState()).containsExactly(direct(integrator), within(1e-8));
        assertThat(result.statistics().get("nfcns")).isLessThan(integrator.getEvaluations() * 3L / 2);
    }

    @Test
    void lutherGivesTheSameAnswer() {
        assertThat(wrapped("Luther", "h", 0.125).finalState())
                .containsExactly(direct(new LutherIntegrator(0.125)), within(1e-11));
    }
}
