package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.NamedSolver.DOPRI5;
import static org.zerocross.acceptance.NamedSolver.EXPLICIT_EULER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** What holds for each built-in solver, whatever its method. */
class EverySolverTest {
    static List<String> adaptive() {
        return SolverNames.with(Capability.ADAPTIVE_STEPS);
    }

    static List<String> fixed() {
        return SolverNames.with(Capability.FIXED_STEPS);
    }

    static Stream<String> explicitAdaptive() {
        return adaptive().stream()
                .filter(name -> !SolverNames.with(Capability.STIFF).contains(name));
    }

    @OnEverySolver
    void countsItsCallsInATerminatedRun(NamedSolver solver) {
        Model model = Model.decay(2).event((t, y, sw) -> y[0] - 1, Model.STOP);
        Run run = model.run(solver, 2).ends(Status.TERMINATED);
        assertThat(run.count("nfcns")).isPositive().isEqualTo(model.rhsCalls);
        assertThat(run.count("nstatefcns")).isPositive().isEqualTo(model.eventFunctionCalls);
    }

    @OnEverySolver
    void neverLetsABallThroughTheFloor(NamedSolver solver) {
        for (double floor : new double[] {0, 100}) {
            Run run = Model.ball(floor, 0.5).run(solver, 4).neverBelow(floor);
            // Each explicit Euler step adds energy, so its ball goes on hopping.
            if (!solver.equals(EXPLICIT_EULER)) {
                run.ends(Status.EVENT_ACCUMULATION).to(0.1).at(3);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fixed")
    void fixedStepsLeaveNoSliver(NamedSolver solver) {
        for (double start : new double[] {0, 1000}) {
            for (int steps : new int[] {3, 7, 10, 49, 1000}) {
                Run run = Model.decay(1).from(start).option("h", 1.0 / steps).run(solver, start + 1);
                assertThat(run.completes().count("nsteps")).isEqualTo(steps);
            }
        }
    }

    @Test
    void eulerShortensOnlyItsLastStep() {
        assertThat(euler(0.3).to(1e-15).withState(0.3087).times())
                .containsExactly(new double[] {0, 0.3, 0.6, 0.9, 1}, within(1e-15));
        assertThat(euler(0.1).to(1e-15).withState(Math.pow(0.9, 10)).count("nsteps"))
                .isEqualTo(10);
        assertThat(euler(5).withState(0).count("nsteps")).isOne();
    }

    private static Run euler(double h) {
        return Model.decay(1).option("h", h).run(EXPLICIT_EULER, 1).completes();
    }

    @ParameterizedTest
    @MethodSource("explicitAdaptive")
    void saysThatAProblemIsStiffAndWhatToUse(NamedSolver solver) {
        for (int direction : new int[] {1, -1}) {
            stiff(direction)
                    .option("on_stiffness", "fail")
                    .run(solver, direction)
                    .ends(Status.STIFF)
                    .saying("stiff", solver.name());
        }
    }

    @Test
    void warnsOfStiffnessOnceUnlessToldNotTo() {
        Console console = Console.during(() -> stiff(1).run(DOPRI5, 0.2).completes());
        assertThat(console.out()).isEmpty();
        assertThat(console.err().lines()).singleElement().asString().contains("stiff");
        SolverNames.with(Capability.STIFF).stream()
                .filter(List.of("Radau5", "Rodas5P")::contains)
                .forEach(advice -> assertThat(console.err()).contains(advice));
        for (Model silenced : List.of(
                stiff(1).option("on_stiffness", "ignore"),
                stiff(1).option("verbosity", "quiet"),
                stiff(1).option("nstiff", 0),
                stiff(1).option("stiffness_threshold", 100))) {
            assertThat(Console.during(() -> silenced.run(DOPRI5, 0.2).completes())
                            .both())
                    .isEmpty();
        }
    }

    @Test
    void nstiffSetsHowSoonStiffnessIsFound() {
        Run soon = stiff(1).option("on_stiffness", "fail").option("nstiff", 10).run(DOPRI5, 1);
        Run late = stiff(1).option("on_stiffness", "fail").run(DOPRI5, 1);
        assertThat(soon.count("nsteps")).isLessThan(200);
        assertThat(late.count("nsteps")).isBetween(1000L, 1100L);
    }

    @ParameterizedTest
    @MethodSource("explicitAdaptive")
    void doesNotCallAnOscillatorStiff(NamedSolver solver) {
        Model.oscillator()
                .tolerance(1e-5)
                .option("nstiff", 1)
                .option("on_stiffness", "fail")
                .run(solver, 100)
                .completes();
    }

    private static Model stiff(int direction) {
        return new Model()
                .state(0, (t, y, sw) -> -1e5 * direction * (y[0] - Math.cos(t)))
                .tolerance(1e-3)
                .option("backward", direction < 0);
    }

    @OnEverySolver
    void refusesTheOptionsOfOtherSolvers(NamedSolver method) {
        Solver solver = Model.decay(1).solver(method);
        List<Option<?>> foreign = SolverNames.builtIn()
                .flatMap(info -> info.options().stream())
                .filter(option -> !solver.getOptions().containsKey(option.name()))
                .toList();
        assertThat(foreign).isNotEmpty();
        for (Option<?> option : foreign) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> solver.setOption(option.name(), option.defaultValue()))
                    .withMessageContaining(option.name());
        }
    }

    @OnEverySolver
    void acceptsItsOwnOptionsBack(NamedSolver method) {
        Solver first = Model.decay(1).solver(method);
        Solver second = Model.decay(1).solver(method);
        first.getOptions().forEach(second::setOption);
        assertThat(second.simulate(1).finalState()).isEqualTo(first.simulate(1).finalState());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rtol", "atol", "inith", "maxh", "minh", "beta", "safe", "controller", "norm", "nstiff"})
    void aFixedStepMethodRefusesErrorControl(String option) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Model.decay(1).option(option, 0.1).solver(new NamedSolver("RungeKutta4")))
                .withMessageContainingAll(option, "RungeKutta4");
    }

    @OnEverySolver
    void givesTheSameBitsWhateverIsAskedOfItsOutput(NamedSolver method) {
        Result plain = hybrid().solver(method).simulate(3);
        Solver reused = hybrid().solver(method);
        reused.simulate(1);
        reused.reset();
        for (Result other : List.of(
                reused.simulate(3),
                hybrid().solver(method).simulate(3, 777),
                hybrid().solver(method).simulate(3, new double[] {0.1, 2.5}),
                hybrid().option("dense_output", true).solver(method).simulate(3),
                hybrid().option("store_rows", false).solver(method).simulate(3))) {
            assertThat(other.finalState()).isEqualTo(plain.finalState());
            assertThat(other.statistics().get("nsteps"))
                    .isEqualTo(plain.statistics().get("nsteps"));
            assertThat(other.events().get(0).t())
                    .isEqualTo(plain.events().get(0).t());
        }
    }

    private static Model hybrid() {
        return Model.vanDerPol(1).event((t, y, sw) -> y[0], state -> state.y()[1] *= 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dopri5", "Dop853"})
    void givesTheSameBitsColdAndWarm(NamedSolver method) {
        double[] cold = hybrid().solver(method).simulate(20).finalState();
        for (int run = 0; run < 300; run++) {
            assertThat(Arrays.equals(hybrid().solver(method).simulate(20).finalState(), cold))
                    .as("run %d", run)
                    .isTrue();
        }
    }
}
