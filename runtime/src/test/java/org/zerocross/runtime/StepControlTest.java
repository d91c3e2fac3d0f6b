package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.runtime.TableauSolver.DOPRI5;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Norm;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.StepListener;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Each option that shapes the steps has its effect. */
class StepControlTest {
    private static long steps(Model model) {
        return model.run(DOPRI5, 10).completes().count("nsteps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rtol", "atol"})
    void aVectorToleranceAppliesToEachComponent(String option) {
        long[] steps = Stream.of(new double[] {1e-10, 1e-3}, new double[] {1e-3, 1e-10})
                .mapToLong(vector -> steps(new Model()
                        .state(1, (t, y, sw) -> 0)
                        .state(2, (t, y, sw) -> Math.cos(5 * t))
                        .tolerance(0)
                        .option(option, vector)))
                .toArray();
        assertThat(steps[1]).isGreaterThan(5 * steps[0]);
    }

    @Test
    void aRunThatNeedsLessThanMinhFails() {
        Model.vanDerPol(10)
                .option("minh", 0.05)
                .run(DOPRI5, 20)
                .ends(Status.STEP_TOO_SMALL)
                .saying("minh");
        Model.ramp().option("minh", 0.05).at(1e-6, Model.NOTHING).run(DOPRI5, 1).completes();
    }

    @Test
    void uroundSetsTheSmallestStepRelativeToTheTime() {
        Model.oscillator().from(1000).run(DOPRI5, 1010).completes();
        Model.oscillator().from(1000).option("uround", 1e-3).run(DOPRI5, 1010).ends(Status.STEP_TOO_SMALL);
    }

    @Test
    void fac2BoundsTheGrowthOfSteps() {
        double[] h = Model.ramp().option("fac2", 1.5).run(DOPRI5, 10).stepSizes();
        assertThat(h[3] / h[2]).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void fac1BoundsTheShrinkingOfSteps() {
        List<Double> tried = new ArrayList<>();
        Solver solver =
                Model.oscillator().option("inith", 8).option("fac1", 0.75).solver(DOPRI5);
        solver.addStepListener(new StepListener() {
            @Override
            public void beforeStep(double t, double[] y, double h) {
                tried.add(h);
            }
        });
        solver.simulate(10);
        assertThat(tried).startsWith(8.0, 6.0, 4.5);
    }

    @Test
    void aSmallerSafetyFactorTakesMoreSteps() {
        assertThat(steps(Model.oscillator().option("safe", 0.45))).isGreaterThan(3 * steps(Model.oscillator()) / 2);
    }

    @Test
    void betaAndEachControllerChooseStepsOfTheirOwn() {
        assertThat(Stream.of(
                                Model.oscillator(),
                                Model.oscillator().option("beta", 0.1),
                                Model.oscillator().option("controller", "H211b"),
                                Model.oscillator().option("controller", "pi42"),
                                Model.oscillator().option("controller", "elementary"))
                        .map(model -> model.run(DOPRI5, 10).completes().withState(Math.sin(10), Math.cos(10)))
                        .map(run -> Arrays.toString(run.times())))
                .doesNotHaveDuplicates();
    }

    @Test
    void theNormDecidesHowMuchOneComponentCounts() {
        long rms = steps(oneAmongMany());
        long max = steps(oneAmongMany().option("norm", "max"));
        assertThat(max).isGreaterThan(rms);
        assertThat(steps(oneAmongMany().option("norm", Norm.mixed(1, 99)))).isCloseTo(max, within(1L));
        assertThat(steps(oneAmongMany().option("norm", (Norm) scaled -> Math.abs(scaled[1]))))
                .isLessThan(rms / 5);
    }

    private static Model oneAmongMany() {
        Model model = new Model().state(2, (t, y, sw) -> Math.cos(5 * t));
        IntStream.range(1, 100).forEach(i -> model.state(1, (t, y, sw) -> 0));
        return model;
    }

    @Test
    void aStepThatEndsOnAStepTimeByChanceDoesNotHideTheRest() {
        assertThat(Model.ramp()
                        .option("inith", 0.25)
                        .option("step_t", "-0.25, -0.3, -0.7")
                        .backward()
                        .run(DOPRI5, -1)
                        .times())
                .containsExactly(0, -0.25, -0.3, -0.7, -1);
    }

    @Test
    void aJumpTimeHoldsWhereOneCallEndsAndTheNextBegins() {
        new Model()
                .state(0, (t, y, sw) -> t == 1 ? 1e6 : t < 1 ? 1 : -3)
                .option("jump_t", 1)
                .run(DOPRI5, 1, 2)
                .to(1e-12)
                .withState(-2);
    }

    @Test
    void anAdaptiveMethodTakesFixedStepsWithoutRejections() {
        Run run = Model.oscillator().option("h", 1).run(DOPRI5, 10).completes();
        assertThat(run.count("nsteps")).isEqualTo(10);
        assertThat(run.count("nerrfails")).isZero();
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        double[] y0 =
                IntStream.range(0, 200_000).mapToDouble(i -> 0.01 + i * 1e-6).toArray();
        ExplicitProblem logistic = ExplicitProblem.of((t, y, yd) -> Arrays.setAll(yd, i -> y[i] * (1 - y[i])), y0, 0);
        List<double[]> ends = Stream.of(1, 3)
                .map(threads -> {
                    Solver solver = DOPRI5.create(logistic);
                    solver.setOption("num_threads", threads);
                    return solver.simulate(1, 1).finalState();
                })
                .toList();
        assertThat(Arrays.mismatch(ends.get(0), ends.get(1))).isEqualTo(-1);
    }
}
