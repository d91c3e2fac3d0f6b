package org.zerocross.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.ExpandableStatefulODE;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.JacobianMatrices;
import org.apache.commons.math3.ode.SecondaryEquations;
import org.apache.commons.math3.ode.events.EventFilter;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.events.EventHandler.Action;
import org.apache.commons.math3.ode.events.FilterType;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.FixedStepHandler;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.apache.commons.math3.ode.sampling.StepNormalizer;
import org.apache.commons.math3.ode.sampling.StepNormalizerBounds;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Rhs;

/** Each program must meet the same closed form on Commons Math's own integrator and on ours. */
@ParameterizedClass
@ValueSource(strings = {"Commons Math", "Dopri5", "Dop853", "Vern9", "GraggBulirschStoer"})
class SameProgramsTest {
    private static final Offset<Double> CLOSE = within(1e-7);
    private static final FirstOrderDifferentialEquations CIRCLE = equations(2, (t, y, yd) -> {
        yd[0] = -y[1];
        yd[1] = y[0];
    });

    private final AdaptiveStepsizeIntegrator integrator;
    private final double[] y = {1, 0};
    private final List<String> calls = new ArrayList<>();
    private final Steps steps = new Steps();

    SameProgramsTest(String name) {
        integrator = name.equals("Commons Math")
                ? new DormandPrince54Integrator(1e-8, 10, 1e-10, 1e-10)
                : new ZerocrossIntegrator(name, 1e-8, 10, 1e-10, 1e-10);
    }

    static FirstOrderDifferentialEquations equations(int dimension, Rhs rhs) {
        return new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return dimension;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] yd) {
                rhs.evaluate(t, state, yd);
            }
        };
    }

    private static double[] circle(double t) {
        return new double[] {Math.cos(t), Math.sin(t)};
    }

    private Event on(ToDoubleBiFunction<Double, double[]> g, Action action) {
        Event event = new Event(g, action);
        integrator.addEventHandler(event, 0.1, 1e-12, 200);
        return event;
    }

    @Test
    void runsThereAndBackAndCountsEachRun() {
        int[] evaluations = {0};
        FirstOrderDifferentialEquations counted = equations(2, (t, state, yd) -> {
            evaluations[0]++;
            CIRCLE.computeDerivatives(t, state, yd);
        });
        double[] there = new double[2];
        assertThat(integrator.integrate(counted, 0, y, 7, there)).isCloseTo(7, within(1e-14));
        assertThat(there).containsExactly(circle(7), CLOSE);
        assertThat(y).containsExactly(1, 0);
        evaluations[0] = 0;
        integrator.integrate(counted, 7, there, 0, there);
        assertThat(there).containsExactly(circle(0), CLOSE);
        assertThat(integrator.getEvaluations()).isEqualTo(evaluations[0]);
        assertThat(integrator.getCurrentStepStart()).isNaN();
    }

    @Test
    void stopEndsAtTheRootWithALastStep() {
        on((t, state) -> state[0], Action.STOP);
        integrator.addStepHandler(steps);
        assertThat(integrator.integrate(CIRCLE, 0, y, 10, y)).isCloseTo(Math.PI / 2, CLOSE);
        assertThat(y).containsExactly(circle(Math.PI / 2), CLOSE);
        assertThat(calls).endsWith("event", "last step");
        assertThat(integrator.integrate(CIRCLE, Math.PI / 2, y, 10, y)).isCloseTo(1.5 * Math.PI, CLOSE);
    }

    @Test
    void continueReportsEveryRootAndItsDirectionInPhysicalTime() {
        Event event = on((t, state) -> state[0], Action.CONTINUE);
        integrator.addStepHandler(steps);
        integrator.integrate(CIRCLE, 0, y, -9, y);
        assertThat(event.times()).containsExactly(new double[] {-0.5 * Math.PI, -1.5 * Math.PI, -2.5 * Math.PI}, CLOSE);
        assertThat(event.rising).containsExactly(true, false, true);
        assertThat(steps.ends).containsAll(event.times);
        assertThat(y).containsExactly(circle(-9), CLOSE);
    }

    @Test
    void resetStateBouncesABallAfterTheStepHandler() {
        double[] sign = {1};
        Event floor = on((t, state) -> sign[0] * state[0], Action.RESET_STATE);
        floor.reset = (t, state) -> {
            state[1] *= -0.5;
            sign[0] *= -1;
        };
        integrator.addStepHandler(steps);
        FirstOrderDifferentialEquations fall = equations(2, (t, state, yd) -> {
            yd[0] = state[1];
            yd[1] = -2;
        });
        integrator.integrate(fall, 0, y, 2.25, y);
        assertThat(floor.times()).containsExactly(new double[] {1, 2}, CLOSE);
        assertThat(y).containsExactly(new double[] {0.0625, 0}, CLOSE);
        assertThat(calls).containsSequence("event", "step", "reset").containsOnlyOnce("last step");
    }

    @Test
    void resetDerivativesSwitchesTheEquations() {
        Event event = on((t, state) -> state[0] - 2, Action.RESET_DERIVATIVES);
        // The second component is never written, as programs may leave a constant alone.
        integrator.integrate(equations(2, (t, state, yd) -> yd[0] = event.times.isEmpty() ? state[0] : 3), 0, y, 1, y);
        assertThat(y).containsExactly(new double[] {2 + 3 * (1 - Math.log(2)), 0}, CLOSE);
        assertThat(calls).containsExactly("event");
    }

    @Test
    void aResetAtTheVeryEndStillCounts() {
        on((t, state) -> t - 1, Action.RESET_STATE).reset = (t, state) -> state[0] = 5;
        integrator.addStepHandler(steps);
        integrator.integrate(CIRCLE, 0, y, 1, y);
        assertThat(y[0]).isCloseTo(5, CLOSE);
        assertThat(calls).endsWith("reset", "last step");
    }

    @Test
    void anEventFilterKeepsOneDirection() {
        Event event = new Event((t, state) -> state[0], Action.CONTINUE);
        integrator.addEventHandler(new EventFilter(event, FilterType.TRIGGER_ONLY_INCREASING_EVENTS), 0.1, 1e-12, 200);
        integrator.integrate(CIRCLE, 0, y, 12, y);
        assertThat(event.times()).containsExactly(new double[] {1.5 * Math.PI, 3.5 * Math.PI}, CLOSE);
    }

    @Test
    void stepsRespectTheirInitialAndLargestSize() {
        integrator.setStepSizeControl(0, 0.02, new double[] {1e-6, 1e-6}, new double[] {1e-6, 1e-6});
        integrator.setInitialStepSize(0.003);
        integrator.addStepHandler(steps);
        integrator.integrate(CIRCLE, 0, y, 1, y);
        assertThat(steps.ends).startsWith(0.003).hasSizeBetween(50, 55);
    }

    @Test
    void aStepNormalizerGetsStatesAndDerivativesOnItsGrid() {
        List<Double> times = new ArrayList<>();
        FixedStepHandler handler = new FixedStepHandler() {
            @Override
            public void init(double t0, double[] y0, double t) {}

            @Override
            public void handleStep(double t, double[] state, double[] yd, boolean isLast) {
                times.add(t);
                assertThat(state).containsExactly(circle(t), CLOSE);
                assertThat(yd).containsExactly(circle(t + Math.PI / 2), within(1e-6));
                assertThat(isLast).isEqualTo(t > 2.1);
            }
        };
        integrator.addStepHandler(new StepNormalizer(0.5, handler, StepNormalizerBounds.BOTH));
        integrator.integrate(CIRCLE, 0, y, 2.25, y);
        assertThat(times).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0, 2.25);
    }

    @Test
    void aContinuousOutputModelOutlivesTheRunAndSerialisation() throws Exception {
        ContinuousOutputModel model = new ContinuousOutputModel();
        integrator.addStepHandler(model);
        integrator.integrate(CIRCLE, 0, y, 10, y);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(model);
        }
        var copy = (ContinuousOutputModel)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        for (ContinuousOutputModel each : List.of(model, copy)) {
            for (double t = 10.001; t > 0; t -= 0.37) {
                each.setInterpolatedTime(t);
                assertThat(each.getInterpolatedState()).containsExactly(circle(t), CLOSE);
                assertThat(each.getInterpolatedDerivatives()).containsExactly(circle(t + Math.PI / 2), within(1e-6));
            }
        }
    }

    @Test
    void secondaryEquationsGiveTheJacobianOfTheFlow() {
        integrator.setStepSizeControl(0, 1, new double[] {1e-9, 1e-9}, new double[] {1e-9, 1e-9});
        ExpandableStatefulODE expandable = new ExpandableStatefulODE(CIRCLE);
        expandable.setTime(0);
        expandable.setPrimaryState(y);
        JacobianMatrices matrices = new JacobianMatrices(CIRCLE, new double[] {1e-3, 1e-3});
        matrices.registerVariationalEquations(expandable);
        integrator.integrate(expandable, 2);
        double[][] flow = new double[2][2];
        matrices.getCurrentMainSetJacobian(flow);
        assertThat(flow[0]).containsExactly(circle(-2), CLOSE);
    }

    @Test
    void secondaryEquationsDoNotSteerTheSteps() {
        integrator.integrate(CIRCLE, 0, y, 7, new double[2]);
        int alone = integrator.getEvaluations();
        ExpandableStatefulODE expandable = new ExpandableStatefulODE(CIRCLE);
        expandable.setTime(0);
        expandable.setPrimaryState(y);
        expandable.addSecondaryEquations(new SecondaryEquations() {
            @Override
            public int getDimension() {
                return 3;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] yd, double[] z, double[] zd) {
                zd[0] = state[0] > 0.5 ? 1 : 0;
                zd[1] = 1e9 * Math.sin(1e4 * t);
                zd[2] = state[0];
            }
        });

        integrator.integrate(expandable, 7);

        assertThat(integrator.getEvaluations()).isEqualTo(alone);
        assertThat(expandable.getPrimaryState()).containsExactly(circle(7), CLOSE);
        assertThat(expandable.getSecondaryState(0)[2]).isCloseTo(Math.sin(7), CLOSE);
    }

    @Test
    void aLargeSlowComponentHasItsTrueDerivativeOnBothSidesOfAnEvent() {
        Event event = on((t, state) -> t - 0.1, Action.RESET_DERIVATIVES);
        ContinuousOutputModel model = new ContinuousOutputModel();
        integrator.addStepHandler(model);
        FirstOrderDifferentialEquations creep = equations(3, (t, state, yd) -> {
            yd[0] = -100 * state[1];
            yd[1] = 100 * state[0];
            yd[2] = (event.times.isEmpty() ? 1e-7 : -1e-7) * (2 + state[0]);
        });
        double[] state = {1, 0, 7e6};

        integrator.integrate(creep, 0, state, 0.2, state);

        for (double t = 0.00005; t < 0.2; t += 0.0001) {
            model.setInterpolatedTime(t);
            assertThat(model.getInterpolatedDerivatives()[2])
                    .isCloseTo((t < 0.1 ? 1e-7 : -1e-7) * (2 + Math.cos(100 * t)), within(1e-12));
        }
    }

    @Test
    void aStiffProblemIsSlowButSolved() {
        integrator.setStepSizeControl(0, Double.POSITIVE_INFINITY, 1e-5, 0);
        FirstOrderDifferentialEquations stiff =
                equations(1, (t, state, yd) -> yd[0] = -2000 * (state[0] - Math.cos(t)) - Math.sin(t));
        double[] state = {1};
        integrator.integrate(stiff, 0, state, 10, state);
        assertThat(state[0]).isCloseTo(Math.cos(10), within(1e-3));
    }

    @Test
    void theEvaluationLimitIsExact() {
        integrator.setMaxEvaluations(40);
        assertThatThrownBy(() -> integrator.integrate(CIRCLE, 0, y, 100, y))
                .isInstanceOf(MaxCountExceededException.class);
        assertThat(integrator.getEvaluations()).isEqualTo(40);
        integrator.setMaxEvaluations(-1);
        integrator.integrate(CIRCLE, 0, y, 1, y);
        assertThat(y).containsExactly(circle(1), CLOSE);
    }

    @Test
    void badInputThrowsTheSameExceptions() {
        assertThatThrownBy(() -> integrator.integrate(CIRCLE, 0, new double[3], 1, y))
                .isInstanceOf(DimensionMismatchException.class);
        assertThatThrownBy(() -> integrator.integrate(CIRCLE, 1, y, 1, y))
                .isInstanceOf(NumberIsTooSmallException.class);
        integrator.setStepSizeControl(20, 50, 1e-12, 1e-12);
        assertThatThrownBy(() -> integrator.integrate(CIRCLE, 0, y, 100, y))
                .isInstanceOf(NumberIsTooSmallException.class)
                .hasMessageContaining("minimal step size");
    }

    private final class Event implements EventHandler {
        final List<Double> times = new ArrayList<>();
        final List<Boolean> rising = new ArrayList<>();
        private final ToDoubleBiFunction<Double, double[]> function;
        private final Action action;
        BiConsumer<Double, double[]> reset = (t, state) -> {};

        Event(ToDoubleBiFunction<Double, double[]> function, Action action) {
            this.function = function;
            this.action = action;
        }

        double[] times() {
            return times.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public void init(double t0, double[] y0, double t) {}

        @Override
        public double g(double t, double[] state) {
            return function.applyAsDouble(t, state);
        }

        @Override
        public Action eventOccurred(double t, double[] state, boolean increasing) {
            calls.add("event");
            times.add(t);
            rising.add(increasing);
            return action;
        }

        @Override
        public void resetState(double t, double[] state) {
            calls.add("reset");
            reset.accept(t, state);
        }
    }

    /** Records the ends of the steps, and insists that they leave no gap. */
    private final class Steps implements StepHandler {
        final List<Double> ends = new ArrayList<>();
        private double reached;

        @Override
        public void init(double t0, double[] y0, double t) {
            reached = t0;
        }

        @Override
        public void handleStep(StepInterpolator step, boolean isLast) {
            assertThat(step.getPreviousTime()).isEqualTo(reached);
            reached = step.getCurrentTime();
            ends.add(reached);
            calls.add(isLast ? "last step" : "step");
        }
    }
}
