package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.NamedSolver.EXPLICIT_EULER;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.GridConstructor;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Each option that shapes the steps has its effect. */
class StepControlTest {
    @OnAccurateSolvers
    void inithIsTheFirstStepInEitherDirection(NamedSolver solver) {
        assertThat(Model.decay(1).option("inith", 1e-3).run(solver, 1).times()[1])
                .isEqualTo(1e-3);
        assertThat(Model.decay(1)
                        .option("inith", 1e-3)
                        .backward()
                        .run(solver, -1)
                        .times()[1])
                .isEqualTo(-1e-3);
    }

    @OnAccurateSolvers
    void noStepExceedsMaxh(NamedSolver solver) {
        Run run = Model.ramp().option("maxh", 0.1).option("inith", 5).run(solver, 1.0005);
        assertThat(Arrays.stream(run.stepSizes()).max().orElseThrow()).isCloseTo(0.1, within(1e-15));
    }

    @OnEverySolver
    void stepsEndAtStepTimes(NamedSolver solver) {
        assertThat(Model.decay(1)
                        .option("step_t", new double[] {0.61234, -1, 0.25, 0.5, 7})
                        .run(solver, 1)
                        .completes()
                        .times())
                .contains(0.25, 0.5, 0.61234);
    }

    @OnAccurateSolvers
    void eachSideOfAJumpTimeSeesItsOwnRhs(NamedSolver solver) {
        for (Model.Formula slope :
                List.<Model.Formula>of((t, y, sw) -> t < 1 ? 1 : -3, (t, y, sw) -> t <= 1 ? 1 : -3)) {
            for (int start : new int[] {0, 2}) {
                Run run = new Model()
                        .from(start)
                        .state(0, slope)
                        .option("jump_t", 1)
                        .option("backward", start == 2)
                        .run(solver, 2 - start)
                        .completes()
                        .to(1e-11)
                        .withState(2 * start - 2);
                assertThat(run.count("nerrfails")).isZero();
                assertThat(run.events()).isEmpty();
            }
        }
    }

    @Test
    void perturbKeepsTheRhsOffTheGrid() {
        Model.Formula stairs = (t, y, sw) -> Math.floor(t) + Math.ceil(t);
        new Model()
                .state(0, stairs)
                .option("h", 1)
                .option("perturb", true)
                .run(new NamedSolver("RungeKutta38"), 3)
                .to(1e-14)
                .withState(9);
        new Model()
                .state(0, stairs)
                .option("h", 1)
                .option("perturb", true)
                .run(EXPLICIT_EULER, 3)
                .withState(9);
        new Model().state(0, stairs).option("h", 1).run(EXPLICIT_EULER, 3).withState(6);
    }

    @Test
    void stepsFollowAGridOfOnesOwn() {
        GridConstructor uneven = (from, to) -> new double[] {from, from + 0.1, from + 0.5, to};
        Run run = Model.decay(1).option("grid_constructor", uneven).run(EXPLICIT_EULER, 1);
        assertThat(run.withState(0.9 * 0.6 * 0.5).times()).containsExactly(0, 0.1, 0.5, 1);
    }
}
