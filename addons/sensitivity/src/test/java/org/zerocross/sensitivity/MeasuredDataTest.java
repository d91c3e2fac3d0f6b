package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.Signal;
import org.zerocross.SolverState;
import org.zerocross.sensitivity.NoGradientException.Reason;
import org.zerocross.testmodels.Ball;

/** Models driven by tables and impulses, and their outputs. */
class MeasuredDataTest {
    /** An amount that is fed and cleared, and seen as a concentration. */
    private static class Patient extends ExplicitProblem {
        final Parameter clearance = parameter("clearance", 0.3);
        final Parameter uptake = parameter("uptake", 0.8);
        final Parameter volume = parameter("volume", 4);
        final Input infusion = input("infusion", 0);
        transient long calls;

        Patient() {
            super(new double[1], 0, new boolean[1]);
            output("concentration", (t, y, sw) -> y[0] / volume.value());
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            calls++;
            yd[0] = uptake.value() * infusion.value(t) - (sw[0] ? 2 : 1) * clearance.value() * y[0];
        }
    }

    /** Is cleared twice as fast above a level, which an input can shift. */
    private static class Watched extends Patient {
        final Parameter level = parameter("level", 1);
        final Input shift = input("shift", 0);

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[0] - level.value() - shift.value(t);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = event.state(0) > 0;
        }
    }

    /** Is boosted by half at a time that is a parameter. */
    private static class Boosted extends Patient {
        final Parameter when = parameter("when", 2);

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return sw[0] ? OptionalDouble.empty() : OptionalDouble.of(when.value());
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = true;
            state.y()[0] *= 1.5;
        }
    }

    private static <T extends Patient> T dosed(T patient, double... times) {
        patient.scheduleImpulses(
                Arrays.stream(times).mapToObj(t -> new Impulse(t, 0, 2)).toList());
        return patient;
    }

    @ParameterizedTest
    @CsvSource({"Dopri5,20000", "Dop853,16", "Radau5,20000", "Rodas5P,16"})
    void aShortPulseIsNotMissed(String solver, int denseSteps) {
        Patient patient = new Patient();
        patient.infusion.set(Signal.held(new double[] {0, 5, 5.001, 9}, new double[] {0, 1000, 0, 0}));
        DerivativeStructure rate = new DerivativeStructure(1, 1, 0, 0.3);
        DerivativeStructure left = rate.multiply(-3.999)
                .exp()
                .subtract(rate.multiply(-4).exp())
                .divide(rate)
                .multiply(1000);
        Sensitivity sensitivity = Mode.tight(solver, patient).denseSteps(denseSteps);

        for (Mode mode : Mode.values()) {
            assertThat(mode.of(sensitivity, 0, 9).byParameters())
                    .containsExactly(
                            new double[] {0.8 * left.getPartialDerivative(1), left.getValue(), 0}, within(1e-7));
        }
    }

    private static Patient onARamp(int rows) {
        Patient patient = new Patient();
        double[] times = IntStream.rangeClosed(0, rows)
                .mapToDouble(row -> 2.0 * row / rows)
                .toArray();
        patient.infusion.set(Signal.linear(times, times));
        return patient;
    }

    @ParameterizedTest
    @EnumSource
    void aLongTableCostsInProportionAndIsNoneOfMaxsteps(Mode mode) {
        Patient few = onARamp(100);
        Patient many = onARamp(1000);

        for (Patient patient : List.of(few, many)) {
            Sensitivity sensitivity =
                    Sensitivity.of("Dopri5", patient).option("maxsteps", 50).denseSteps(64);
            assertThat(mode.of(sensitivity, 0, 2).by("uptake"))
                    .isCloseTo(2 / 0.3 + Math.expm1(-0.6) / 0.09, within(1e-7));
        }
        assertThat(many.calls).isLessThan(11 * few.calls);
    }

    @Test
    void aHeldInputMayThrowAnEventFunctionAcrossZero() {
        Reruns.assertAgreement(
                () -> {
                    Watched patient = new Watched();
                    patient.infusion.set(Signal.linear(new double[] {0, 1.5, 4, 8}, new double[] {0, 2, 1, 1.2}));
                    patient.shift.set(Signal.held(new double[] {0, 2.5, 6, 8}, new double[] {0, 3, -0.5, -0.5}));
                    return patient;
                },
                8);
    }

    @Test
    void anEventThatMovesMustNotFallOnAJumpOfAnInput() {
        Boosted patient = new Boosted();
        patient.infusion.set(Signal.held(new double[] {0, 2, 3}, new double[] {1, 0, 0}));

        for (Mode mode : Mode.values()) {
            mode.assertRefused(patient, 3, Reason.COINCIDENCE, "a jump of input 'infusion'");
        }
    }

    @Test
    void anEventJustAfterAJumpOfAnInputHasTheDerivativeOfThatSide() {
        Watched patient = new Watched();
        patient.clearance.set(0);
        patient.level.set(0.8 + 1e-7);
        patient.infusion.set(Signal.held(new double[] {0, 1, 2}, new double[] {1, 5, 5}));

        assertThat(Sensitivity.of("Dopri5", patient).forward(2).eventTime(0).by("level"))
                .isCloseTo(0.25, within(1e-7));
    }

    @Test
    void impulsesCountFromTheStartToTheEnd() {
        Derivatives run =
                Mode.tight("Dopri5", dosed(new Patient(), 0, 1, 1, 3, 4)).forward(0, 1, 3);

        assertThat(run.events()).hasSize(3).allMatch(EventInfo::isImpulse);
        assertThat(run.y(0, 0).value()).isEqualTo(2);
        assertThat(run.y(1, 0).value()).isCloseTo(4 + 2 * Math.exp(-0.3), within(1e-8));
        assertThat(run.y(2, 0).by("clearance")).isCloseTo(-6 * Math.exp(-0.9) - 8 * Math.exp(-0.6), within(1e-8));
        assertThat(run.eventTime(1).byParameters()).containsOnly(0);
    }

    @Test
    void impulsesMixWithEventsInBothDirections() {
        Reruns.assertAgreement(() -> dosed(new Watched(), 0, 3, 3.5), 9);
        Reruns.assertAgreement(() -> dosed(new Boosted(), 0, 1, 2.5), 3);
        Reruns.assertAgreement(() -> dosed(new Patient(), 0, -1), -2);
    }

    @ParameterizedTest
    @EnumSource
    void anEventThatMovesMustNotFallOnAnImpulseIfTheirOrderMatters(Mode mode) {
        mode.assertRefused(dosed(new Boosted(), 0, 2), 3, Reason.COINCIDENCE, "a time event and an impulse");
        Sensitivity fixed = Mode.tight("Dopri5", dosed(new Boosted(), 0, 2)).parameters("clearance");
        assertThat(mode.of(fixed, 0, 3).by("clearance"))
                .isCloseTo(-12 * Math.exp(-1.2) - 4 * Math.exp(-0.6), within(1e-8));
    }

    @Test
    void anOutputFollowsTheStateAndItsOwnParameters() {
        Sensitivity sensitivity = Mode.tight("Dopri5", dosed(new Patient(), 0));
        double concentration = Math.exp(-0.6) / 2;
        double[] expected = {-2 * concentration, 0, -concentration / 4};

        Gradient forward = sensitivity.forward(2).output(0, 0);
        Gradient adjoint = sensitivity.adjointWithOutputs(
                (index, t, columns, gradient) -> {
                    gradient[1] = 1;
                    return columns[1];
                },
                2);

        for (Gradient gradient : List.of(forward, adjoint)) {
            assertThat(gradient.value()).isCloseTo(concentration, within(1e-9));
            assertThat(gradient.byParameters()).containsExactly(expected, within(1e-8));
        }
    }

    @Test
    void anOutputAtTerminationMovesWithItsTime() {
        Sensitivity drop = Mode.tight("Dopri5", new Ball() {
            {
                output("product", (t, y, sw) -> t * y[1] * restitution.value());
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.terminate();
            }
        });
        // At the floor t v = -2 h.
        double[] expected = {-1.6, 0, -4};
        Loss atTheFloor = new Loss() {
            @Override
            public double atOutput(int index, double t, double[] y, double[] gradient) {
                return 0;
            }

            @Override
            public double atTermination(double t, double[] y, double[] gradient) {
                gradient[2] = 1;
                return y[2];
            }
        };

        assertThat(drop.forward(5).output(0, 0).byParameters()).containsExactly(expected, within(1e-7));
        assertThat(drop.adjointWithOutputs(atTheFloor, 5).byParameters()).containsExactly(expected, within(1e-7));
    }

    @Test
    void aKinkInOneOutputLeavesTheOthers() {
        Derivatives run = Mode.tight(
                        "Dopri5",
                        dosed(
                                new Patient() {
                                    {
                                        output("excess", (t, y, sw) -> Math.max(0, volume.value() - 4));
                                    }
                                },
                                0))
                .forward(1);

        assertThat(run.output(0, 0).by("volume")).isCloseTo(-Math.exp(-0.3) / 8, within(1e-8));
        assertThatExceptionOfType(NoGradientException.class)
                .isThrownBy(() -> run.output(0, 1))
                .withMessageContaining("output 'excess'");
    }
}
