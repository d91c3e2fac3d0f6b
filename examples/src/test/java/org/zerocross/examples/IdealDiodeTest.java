package org.zerocross.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.runtime.Solvers;

class IdealDiodeTest {
    private static final double OMEGA = 100 * Math.PI;
    private static final double CAPACITANCE = 470e-6;

    /** The steady response of the output while the diode conducts, to which it relaxes at this rate. */
    private static final double CHARGING = (1 + 1 / 100.0) / CAPACITANCE;

    private static double steady(double t) {
        return 12 / CAPACITANCE / Math.hypot(CHARGING, OMEGA) * Math.sin(OMEGA * t - Math.atan2(OMEGA, CHARGING));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf", "Auto"})
    void itSwitchesWhereTheClosedFormOfEachPhaseMeetsTheSource(String name) {
        Result result = Solvers.create(name, new IdealDiode()).simulate(0.1);

        assertThat(result.y(0)).containsExactly(5, 0, -5);
        assertThat(result.events()).hasSize(10);
        double from = 0;
        double output = 5;
        for (EventInfo event : result.events()) {
            double t = event.t();
            output = event.state(0) > 0
                    ? output * Math.exp((from - t) / (100 * CAPACITANCE))
                    : steady(t) + (output - steady(from)) * Math.exp(CHARGING * (from - t));
            from = t;
            assertThat(12 * Math.sin(OMEGA * t)).isCloseTo(output, within(1e-3));
        }
    }
}
