package org.zerocross.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.fit.FitTest.CLOSE;
import static org.zerocross.fit.FitTest.sample;
import static org.zerocross.fit.FitTest.times;
import static org.zerocross.fit.Formula.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.Signal;
import org.zerocross.SolverState;

class HybridFitTest {
    /** Heats from 19 degrees to 21, cools to 19, and so on, with 0 degrees outside. */
    private static class Thermostat extends ExplicitProblem {
        private final Parameter loss = parameter("loss", 0.1);
        private final Parameter heat = parameter("heat", 6);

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
            yd[0] = (sw[0] ? heat.value() : 0) - loss.value() * y[0];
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

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void noiseInTheFirstValuesDoesNotLeadAThermostatAstray(int seed) {
        double[] times = times(240, 0.05);
        Random noise = new Random(seed);

        FitResult result = Fit.of(new Thermostat())
                .parameter("loss", 0.15)
                .parameter("heat", 9)
                .data("y0", times, sample(times, t -> Thermostat.exact(0.1, t) + 0.1 * noise.nextGaussian()))
                .run();

        assertThat(result.value("loss")).isCloseTo(0.1, within(0.003));
        assertThat(result.value("heat")).isCloseTo(6, within(0.2));
    }

    @Test
    void aModelThatDoesWorseThanAConstantIsSaidToMissTheData() {
        // The residuals are noise of variance 1 and a wave of variance 1/2, so their serial correlation is a third.
        Formula wave = new Formula(1, 1, 0, b -> vector(b[1]), (t, y, b) -> vector(Math.cos(t)));
        double[] times = times(500, 0.1);
        Random noise = new Random(1);

        FitResult result = Fit.of(wave)
                .parameter("b1", 1)
                .data("y0", times, sample(times, t -> noise.nextGaussian()))
                .run();

        assertThat(result.warnings()).singleElement().asString().contains("misses the data");
    }

    /** Two compartments, of which the first gets the doses and the drip, and is measured as a concentration. */
    private static final class Patient extends ExplicitProblem {
        private final Parameter k10 = parameter("k10", 1);
        private final Parameter k12 = parameter("k12", 1);
        private final Parameter k21 = parameter("k21", 1);
        private final Parameter volume = parameter("volume", 1);
        private final Input drip = input("drip", 0);

        Patient() {
            super(new double[2], 0);
            output("concentration", (t, y, sw) -> y[0] / volume.value());
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[1] = k12.value() * y[0] - k21.value() * y[1];
            yd[0] = drip.value(t) - k10.value() * y[0] - yd[1];
        }
    }

    @Test
    void aPatientIsFittedThroughDosesAndADripFromAnOutput() {
        // With k10 = 0.25, k12 = 0.45 and k21 = 0.4, a unit dose leaves 2/3 exp(-t) + 1/3 exp(-t/10).
        DoubleUnaryOperator dose = t -> t < 0 ? 0 : (2 * Math.exp(-t) + Math.exp(-t / 10)) / 3;
        DoubleUnaryOperator drip = t -> t < 0 ? 0 : (12 - 2 * Math.exp(-t) - 10 * Math.exp(-t / 10)) / 3;
        double[] times = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(times(24, 1)))
                .toArray();
        double[] amounts = sample(
                times,
                t -> 100 * dose.applyAsDouble(t)
                        + 50 * dose.applyAsDouble(t - 12)
                        + 400 * (drip.applyAsDouble(t - 6.2) - drip.applyAsDouble(t - 6.3)));
        Patient patient = new Patient();
        patient.scheduleImpulses(List.of(new Impulse(0, 0, 100), new Impulse(12, 0, 50)));
        patient.drip.set(Signal.held(vector(0, 6.2, 6.3, 24), vector(0, 400, 0, 0)));
        Fit fit = Fit.of(patient).data("concentration", times, sample(amounts, amount -> amount / 8));
        patient.getParameters().forEach(parameter -> fit.parameter(parameter.name(), 1));

        FitResult result = fit.run();

        assertThat(result.value("k10")).isCloseTo(0.25, CLOSE);
        assertThat(result.value("k12")).isCloseTo(0.45, CLOSE);
        assertThat(result.value("k21")).isCloseTo(0.4, CLOSE);
        assertThat(result.value("volume")).isCloseTo(8, CLOSE);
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
