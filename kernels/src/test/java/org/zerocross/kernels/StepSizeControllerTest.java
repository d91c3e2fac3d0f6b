package org.zerocross.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.Options;
import org.zerocross.Options.Controller;

class StepSizeControllerTest {
    private static StepSizeController controller(Controller rule) {
        return new StepSizeController(FakeContext.ofRing(1, true).with(Options.CONTROLLER, rule), 5);
    }

    /** The exponents are those of the papers that the controller cites, for an error of order 5. */
    @ParameterizedTest
    @CsvSource({"HAIRER, 0.17, 0.04, 0", "PI42, 0.12, 0.04, 0", "H211B, 0.05, -0.05, 0.25", "ELEMENTARY, 0.2, 0, 0"})
    void followsItsFormulaToThreeDigits(Controller rule, double p, double q, double r) {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double earlier = Math.pow(10, -3 * random.nextDouble());
            double error = Math.pow(10, -3 * random.nextDouble());
            double h = 0.5 + random.nextDouble();
            StepSizeController controller = controller(rule);
            controller.next(1, earlier);

            double expected = h * 0.9 * Math.pow(error, -p) * Math.pow(earlier, q) * Math.pow(h, -r);
            assertThat(controller.next(h, error)).isCloseTo(expected, withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheRatioBetweenFac1AndFac2(Controller rule) {
        assertThat(controller(rule).next(1, 0)).isEqualTo(10);
        assertThat(controller(rule).next(1, 1e100)).isEqualTo(0.2);
        assertThat(controller(rule).next(-1, Double.NaN)).isEqualTo(0.2);
    }

    @ParameterizedTest
    @EnumSource
    void shrinksAfterEveryRejection(Controller rule) {
        StepSizeController controller = controller(rule);
        controller.next(1, 1e-9);

        assertThat(controller.next(1, 1.0001)).isLessThan(1);
    }

    @Test
    void doesNotGrowStraightAfterARejection() {
        StepSizeController controller = controller(Controller.HAIRER);
        controller.next(2, 5);

        assertThat(controller.next(1, 1e-9)).isEqualTo(1);
        assertThat(controller.next(1, 1e-9)).isGreaterThan(1);
    }
}
