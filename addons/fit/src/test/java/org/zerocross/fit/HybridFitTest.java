package org.zerocross.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zerocross.fit.FitTest.CLOSE;
import static org.zerocross.fit.FitTest.sample;
import static org.zerocross.fit.FitTest.times;
import static org.zerocross.fit.Formula.vector;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

class HybridFitTest {
    /** Heats from 19 degrees to 21, cools to 19, and so on, with 0 degrees outside. */
    private static class Thermostat extends ExplicitProblem {
        private final Parameter loss = parameter("loss", 0.1);

        Thermostat() {
            super(vector(19), 0, new boolean[] {true});
        }

        static double exact(double loss, double t) {
            double settled = 6 / loss;
            double heating = Math.log((settled - 19) / (settled - 21)) / loss;
            double phase = t % (heating + Math.log(21.0 / 19) / loss);
            return phase < heating
                    ? settled + (19 - settled) * Math.exp(-loss * phase)
                    : 21 * Math.exp(-loss * (phase - heating));
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = (sw[0] ? 6 : 0) - loss.value() * y[0];
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[0] - (sw[0] ? 21 : 19);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = !state.sw()[0];
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.07, 0.2, 0.4})
    void aThermostatIsFittedThroughItsSwitchings(double start) {
        double[] times = times(96, 0.25);

        FitResult result = Fit.of(new Thermostat())
                .parameter("loss", start)
                .data("y0", times, sample(times, t -> Thermostat.exact(0.1, t)))
                .run();

        assertThat(result.value("loss")).isCloseTo(0.1, CLOSE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aModelWithoutAGradientIsFittedByDifferencesAndSaysSo() {
        Formula kinked =
                new Formula(1, 2, 0, b -> vector(1, 0), (t, y, b) -> vector(y[0] > 0.5 ? -b[1] : -b[1] / 2, 0));
        double[] times = times(9, 0.11);

        FitResult result = Fit.of(kinked)
                .parameter("b1", 1.5)
                .data("y0", times, sample(times, t -> t < 0.5 ? 1 - t : 0.75 - t / 2))
                .run();

        assertThat(result.value("b1")).isCloseTo(1, CLOSE);
        assertThat(result.warnings()).singleElement().asString().contains("differences of whole simulations");
    }

    @Test
    void aStartThatTerminatesBeforeTheDataEndIsRefused() {
        Thermostat oneShot = new Thermostat() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.terminate();
            }
        };

        assertThatThrownBy(Fit.of(oneShot).parameter("loss", 0.1).data("y0", vector(0.1, 5), vector(19, 20))::run)
                .isInstanceOf(FitException.class)
                .hasMessageContainingAll("terminates at t = 0.5", "t = 5");
    }
}
