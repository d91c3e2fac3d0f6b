package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import org.zerocross.ExplicitProblem;
import org.zerocross.sensitivity.NoGradientException.Reason;

/** The two ways to the derivatives of one component of the final state. */
enum Mode {
    FORWARD,
    ADJOINT;

    static Sensitivity tight(String solver, ExplicitProblem problem) {
        return Sensitivity.of(solver, problem).option("rtol", 1e-10).option("atol", 1e-10);
    }

    Gradient of(ExplicitProblem problem, int component, double t) {
        return of(tight("Dopri5", problem), component, t);
    }

    void assertRefused(ExplicitProblem problem, double t, Reason reason, String words) {
        assertThatExceptionOfType(NoGradientException.class)
                .as(name())
                .isThrownBy(() -> of(problem, 0, t))
                .withMessageContaining(words)
                .satisfies(refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }

    Gradient of(Sensitivity sensitivity, int component, double t) {
        if (this == FORWARD) {
            return sensitivity.forward(t).y(0, component);
        }
        return sensitivity.adjoint(
                new Loss() {
                    @Override
                    public double atOutput(int index, double time, double[] y, double[] gradient) {
                        return atTermination(time, y, gradient);
                    }

                    @Override
                    public double atTermination(double time, double[] y, double[] gradient) {
                        Arrays.setAll(gradient, i -> i == component ? 1 : 0);
                        return y[component];
                    }
                },
                t);
    }
}
