package org.zerocross.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;

class StiffModelsTest {
    /** From SciPy's Radau and LSODA at rtol = 1e-12. */
    private static final double HALF_LIFE = 268.324726;

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void robertsonsReactionStopsAtItsHalfLife(String name) {
        Solver solver = Solvers.create(name, new Robertson());
        solver.set(Options.ATOL, 1e-10);

        Result result = solver.simulate(1e5);

        assertThat(result.status()).isEqualTo(Status.TERMINATED);
        assertThat(result.finalTime()).isCloseTo(HALF_LIFE, within(1e-5 * HALF_LIFE));
        assertThat(result.statistics().get("nsteps")).isLessThan(200);
        assertThat(result.statistics().get("nfcnjacs")).isZero();
    }

    /** The diode blocks when the current of the steady sinusoidal response is zero; then the capacitor discharges. */
    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void theRectifierSwitchesAsCircuitTheorySays(String name) {
        double omega = 100 * Math.PI;
        Complex admittance = new Complex(1.0 / 100, omega * 470e-6);
        Complex voltage = new Complex(12)
                .divide(admittance.multiply(new Complex(0.1, omega * 10e-9)).add(1));
        Complex current = voltage.multiply(admittance);
        double offset = 0.7 / (100 + 0.1);
        double off = (Math.PI - Math.asin(offset / current.abs()) - current.getArgument()) / omega;
        double peak = voltage.abs() * Math.sin(omega * off + voltage.getArgument()) - 100 * offset;

        Result result = Solvers.create(name, new Rectifier()).simulate(0.1);

        List<EventInfo> events = result.events();
        assertThat(events).hasSize(10);
        for (int cycle = 0; cycle < 5; cycle++) {
            double on = events.get(2 * cycle).t();
            double held = cycle == 0 ? 0 : peak * Math.exp(-(on - off - (cycle - 1) * 0.02) / (100 * 470e-6));
            assertThat(12 * Math.sin(omega * on) - 0.7).isCloseTo(held, within(1e-4));
            assertThat(events.get(2 * cycle + 1).t()).isCloseTo(off + cycle * 0.02, within(1e-7));
        }
        assertThat(result.statistics().get("nsteps")).isLessThan(1000);
    }
}
