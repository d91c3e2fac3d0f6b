package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.doubleThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.InOrder;
import org.zerocross.EventInfo;
import org.zerocross.SimulationException;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.StepListener;
import org.zerocross.testmodels.Ball;

class SettingsTest {
    @ParameterizedTest
    @EnumSource
    void exactProductsReplaceTheDifferences(Mode mode) {
        Logistic logistic = new Logistic(0);
        // y = K / (1 + (K - 1) exp(-r t))
        double decay = Math.exp(-2);
        double square = Math.pow(1 + 2 * decay, 2);

        Gradient y = mode.of(Mode.tight("Dopri5", logistic).parameters("capacity", "rate"), 0, 1);

        assertThat(y.byParameters())
                .containsExactly(new double[] {(1 - decay) / square, 6 * decay / square}, within(1e-8));
        assertThat(logistic.rhsCalls).isLessThan(2 * logistic.products);
    }

    @ParameterizedTest
    @EnumSource
    void aWrongProductIsReported(Mode mode) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mode.of(new Logistic(0.01), 0, 1))
                .withMessageContaining("does not match its rhs");
    }

    @Test
    void listenersFollowTheBackwardPassFromTheEnd() {
        StepListener listener = mock(StepListener.class);

        Mode.ADJOINT.of(Sensitivity.of("Dopri5", new SwitchedDecay()).addAdjointListener(listener), 0, 1);

        InOrder order = inOrder(listener);
        order.verify(listener).beforeStep(eq(1.0), any(), anyDouble());
        order.verify(listener).stepAccepted(eq(1.0), any(), anyDouble());
        order.verify(listener, atLeastOnce()).stepAccepted(doubleThat(t -> t < 0.5), any(), anyDouble());
    }

    private static List<Double> backwardSteps(UnaryOperator<Sensitivity> settings) {
        List<Double> sizes = new ArrayList<>();
        Sensitivity sensitivity = Mode.tight("Dopri5", new Logistic(0)).addAdjointListener(new StepListener() {
            @Override
            public void stepAccepted(double t, double[] y, double h) {
                sizes.add(h);
            }
        });
        Mode.ADJOINT.of(settings.apply(sensitivity), 0, 1);
        return sizes;
    }

    @Test
    void theBackwardPassHasItsOwnSolverAndOptions() {
        int usual = backwardSteps(same -> same).size();

        assertThat(backwardSteps(s -> s.adjointOption("rtol", 1e-4))).hasSizeLessThan(usual / 2);
        assertThat(backwardSteps(s -> s.adjointOption("rtol", 1e-13).adjointOption("atol", 1e-13)))
                .hasSizeGreaterThan(2 * usual);
        assertThat(backwardSteps(s -> s.adjointOption("maxh", 0.005))).allMatch(h -> h < 0.00501);
        assertThat(backwardSteps(s -> s.adjointSolver("RungeKutta4").adjointOption("h", 0.125)))
                .hasSize(8)
                .containsOnly(0.125);
    }

    @Test
    void theLimitsHoldForTheBackwardPass() {
        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> backwardSteps(s -> s.adjointOption("maxsteps", 5)))
                .withMessageContainingAll("the adjoint of Logistic", "maxsteps = 5")
                .satisfies(failure -> assertThat(failure.status()).isEqualTo(Status.TOO_MANY_STEPS));
        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> backwardSteps(s -> s.adjointOption("time_limit", 1e-12)))
                .satisfies(failure -> assertThat(failure.status()).isEqualTo(Status.TIME_LIMIT));
    }

    @Test
    void theSeminormSavesSteps() {
        assertThat(backwardSteps(s -> s.seminorm(true)))
                .hasSizeLessThan(backwardSteps(same -> same).size());
    }

    @Test
    void badArgumentsAreNamed() {
        Sensitivity decay = Sensitivity.of("Dopri5", new SwitchedDecay());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.parameters("kk"))
                .withMessageContaining("'kk'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.parameters("k", "k"))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.option("rtoll", 1))
                .withMessageContaining("'rtol'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.denseSteps(1))
                .withMessageContaining("at least 16");
        assertThatIllegalArgumentException().isThrownBy(decay::forward).withMessageContaining("output time");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.forward(2, 1))
                .withMessageContaining("in order");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.forward(Double.NaN))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.adjoint((index, t, y, gradient) -> Double.NaN, 1))
                .withMessageContaining("loss");

        Gradient y = decay.parameters("c").forward(1).y(0, 0);
        assertThatIllegalArgumentException().isThrownBy(() -> y.by("k")).withMessageContaining("[c]");
        assertThatIllegalStateException().isThrownBy(y::byInitialState).withMessageContaining("initialState(true)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decay.parameters().forward(1))
                .withMessageContaining("nothing to differentiate");
    }

    @Test
    void aModelsExceptionPassesThroughAndLeavesItsParameters() {
        RuntimeException broken = new IllegalStateException("broken");
        Ball ball = new Ball() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                gravity.set(1);
                throw broken;
            }
        };

        assertThatThrownBy(() -> Mode.FORWARD.of(ball, 0, 1)).isSameAs(broken);
        assertThat(ball.gravity.value()).isEqualTo(9.81);
    }
}
