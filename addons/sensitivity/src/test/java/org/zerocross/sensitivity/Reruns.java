package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.numerics.Vectors;

/** The independent reference: fourth-order differences of whole simulations, each of a new model. */
final class Reruns {
    private static final double STEP = 1e-5;

    private Reruns() {}

    static double[] byParameters(Supplier<? extends ExplicitProblem> models, int component, double t) {
        return models.get().getParameters().stream()
                .map(Parameter::name)
                .mapToDouble(name -> {
                    DoubleUnaryOperator y = steps -> run(models.get(), name, steps * STEP, t)[component];
                    return (8 * (y.applyAsDouble(1) - y.applyAsDouble(-1)) - y.applyAsDouble(2) + y.applyAsDouble(-2))
                            / (12 * STEP);
                })
                .toArray();
    }

    /** Checks every component of the final state in both modes. */
    static void assertAgreement(Supplier<? extends ExplicitProblem> models, double t) {
        for (int component = 0; component < models.get().getDimension(); component++) {
            double[] expected = byParameters(models, component, t);
            for (Mode mode : Mode.values()) {
                assertThat(mode.of(models.get(), component, t).byParameters())
                        .as("%s, component %d", mode, component)
                        .containsExactly(expected, within(1e-6 * (1 + Vectors.largest(expected))));
            }
        }
    }

    private static double[] run(ExplicitProblem model, String name, double change, double t) {
        Parameter parameter = model.getParameter(name);
        parameter.set(parameter.value() + change);
        Solver solver = Solvers.create("Dop853", model);
        solver.setOption("rtol", 1e-13);
        solver.setOption("atol", 1e-13);
        solver.setOption("backward", t < model.getT0());
        return solver.simulate(t, 1).finalState();
    }
}
