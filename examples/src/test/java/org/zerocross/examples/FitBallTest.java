package org.zerocross.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitBallTest {
    @ParameterizedTest
    @CsvSource({"0,0.7,0.02,1e-6", "0,0.95,0.3,1e-6", "0.005,0.7,0.02,5e-3"})
    void recoversTheRestitutionAndTheDrag(double noise, double restitution, double drag, double tolerance) {
        assertThat(FitBall.fit(FitBall.film(noise), restitution, drag))
                .containsExactly(new double[] {0.8, 0.1}, within(tolerance));
    }
}
