package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Result;
import org.zerocross.Signal;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Ball;

/** Inputs from tables, impulses and outputs. */
class MeasuredDataTest {
    /** An infusion into a compartment that loses the given share of its content in unit time. */
    private static class Patient extends ExplicitProblem {
        final Input infusion = input("infusion", 0);
        private final double clearance;

        Patient(double clearance) {
            super(new double[] {0}, 0, new boolean[1]);
            this.clearance = clearance;
            output("concentration", (t, y, sw) -> y[0] / 5);
            output("alarm", (t, y, sw) -> sw[0] ? 1 : 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = infusion.value(t) - clearance * y[0];
        }
    }

    private static final class Monitored extends Patient {
        Monitored() {
            super(0);
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = infusion.value(t) - 1;
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = event.state(0) > 0;
        }
    }

    private static double[] of(double... values) {
        return values;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dopri5", "Dop853", "Radau5", "Rodas5P", "Auto", "RungeKutta4", "ImplicitAdams"})
    void aShortPulseInALongTableIsNotMissedAndIsNoEvent(String name) {
        double[] times = {0, 60, 60.001, 60.002, 100};
        for (Signal pulse :
                List.of(Signal.held(times, of(0, 1000, 0, 0, 0)), Signal.linear(times, of(0, 0, 1000, 0, 0)))) {
            Patient patient = new Patient(0);
            patient.infusion.set(pulse);
            Result result = Solvers.create(name, patient).simulate(100, 1);
            assertThat(result.finalState()[0]).isCloseTo(1, within(1e-6));
            assertThat(result.events()).isEmpty();
            assertThat(result.size()).isEqualTo(2);
        }
    }

    @Test
    void twoRowsAtOneTimeMakeAJumpInBothDirections() {
        Patient patient = new Patient(0);
        patient.infusion.set(Signal.linear(of(0, 1, 1, 2), of(0, 2, -4, 0)));
        Solver solver = Solvers.create("Dopri5", patient);
        assertThat(solver.simulate(2).finalState()[0]).isCloseTo(-1, within(1e-12));
        solver.setOption("backward", true);
        assertThat(solver.simulate(0).finalState()[0]).isCloseTo(0, within(1e-12));
    }

    @Test
    void aTableWithMoreRowsThanMaxstepsTakesAStepForEach() {
        int rows = 200_001;
        double[] times = IntStream.range(0, rows).mapToDouble(i -> i).toArray();
        double[] values = IntStream.range(0, rows).mapToDouble(i -> i % 2).toArray();
        Patient patient = new Patient(0);
        patient.infusion.set(Signal.held(times, values));
        Result result = Solvers.create("Dopri5", patient).simulate(rows - 1, 1);
        assertThat(result.finalState()[0]).isCloseTo(100_000, within(1e-6));
        assertThat(result.statistics().get("nsteps")).isLessThan(rows + 20);
    }

    @Test
    void aSignalThatIsSetAfterTheSolverWasUsedIsStoppedFor() {
        Patient patient = new Patient(0);
        Solver solver = Solvers.create("Dopri5", patient);
        solver.simulate(10);
        patient.declaredInput("infusion").set(Signal.held(of(0, 500, 500.5, 1000), of(0, 2, 0, 0)));
        assertThat(solver.simulate(1000).finalState()[0]).isCloseTo(1, within(1e-9));
    }

    @Test
    void aRunThatTheTableDoesNotCoverIsRefusedByName() {
        Patient patient = new Patient(0);
        patient.infusion.set(Signal.linear(of(0, 10), of(1, 1)));
        Solver solver = Solvers.create("Dopri5", patient);
        assertThatThrownBy(() -> solver.simulate(11))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'infusion'", "10.0", "11.0");
        assertThat(solver.simulate(10).finalState()[0]).isCloseTo(10, within(1e-9));
        assertThatThrownBy(() -> Signal.linear(of(0, 2, 1), of(0, 0, 0))).hasMessageContaining("goes back at index 2");
    }

    @Test
    void anEventFunctionOfAHeldInputFiresAtItsRowsAndOutputsSeeTheSwitches() {
        Monitored patient = new Monitored();
        patient.infusion.set(Signal.held(of(0, 3, 3.25, 9), of(0, 2, 0, 0)));
        Result result = Solvers.create("Dopri5", patient).simulate(9, of(3.125));
        assertThat(result.events()).extracting(EventInfo::t).containsExactly(3.0, 3.25);
        assertThat(IntStream.range(0, result.size()).mapToDouble(row -> result.output(row, "alarm")))
                .containsExactly(0.0, 0.0, 1.0, 1.0, 1.0, 0.0, 0.0);
        assertThat(result.sw(3)).containsExactly(true);
        assertThat(result.outputs(result.size() - 1)).containsExactly(of(0.1, 0), within(1e-12));
        assertThatThrownBy(() -> result.output(0, "alram")).hasMessageContaining("Did you mean 'alarm'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dopri5", "Radau5"})
    void eachImpulseIsAddedOnceAtTheEndsOfRunsToo(String name) {
        Patient patient = new Patient(0.1);
        patient.scheduleImpulses(
                List.of(new Impulse(12, 0, 30), new Impulse(0, 0, 100), new Impulse(12, 0, 20), new Impulse(99, 0, 1)));
        Solver solver = Solvers.create(name, patient);
        solver.setOption("rtol", 1e-9);
        Result first = solver.simulate(12);
        assertThat(first.events()).allMatch(EventInfo::isImpulse).hasSize(2);
        assertThat(first.finalState()[0]).isCloseTo(100 * Math.exp(-1.2) + 50, within(1e-5));
        assertThat(solver.simulate(20).finalState()[0])
                .isCloseTo(100 * Math.exp(-2) + 50 * Math.exp(-0.8), within(1e-5));
        solver.setOption("backward", true);
        assertThat(solver.simulate(0).finalState()[0]).isCloseTo(0, within(1e-4));
    }

    @Test
    void anImpulseDoesNotCallTheHandler() {
        Ball ball = new Ball();
        ball.scheduleImpulses(List.of(new Impulse(0.1, 1, 3)));
        assertThat(Solvers.create("Dopri5", ball).simulate(0.2).finalState()[1])
                .isCloseTo(3 - 9.81 * 0.2, within(1e-12));
        assertThatThrownBy(() -> ball.scheduleImpulses(List.of(new Impulse(0, 2, 1))))
                .hasMessageContaining("component 2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void anOutputThatThrowsLeavesItsRowReadable(double from) {
        Patient patient = new Patient(0) {
            {
                output("faulty", (t, y, sw) -> {
                    if (t >= from) {
                        throw new ArithmeticException("no value");
                    }
                    return 0;
                });
            }
        };
        Solver solver = Solvers.create("Dopri5", patient);
        solver.setOption("store_rows", false);
        assertThatThrownBy(() -> solver.simulate(1)).isInstanceOf(ArithmeticException.class);
        Result result = solver.getResult();
        assertThat(result.finalTime()).isEqualTo(from);
        assertThat(result.output(result.size() - 1, "faulty")).isNaN();
    }
}
