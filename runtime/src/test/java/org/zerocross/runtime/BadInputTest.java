package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.zerocross.runtime.TableauSolver.DOPRI5;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.GridConstructor;
import org.zerocross.Norm;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.testmodels.Model;

/** Bad input is refused at once, with its cause, and leaves the solver as it was. */
class BadInputTest {
    private record Mistake(String cause, Consumer<Solver> call) {
        @Override
        public String toString() {
            return cause;
        }
    }

    static Stream<Mistake> mistakes() {
        return Stream.of(
                new Mistake("atol", solver -> solver.setOption("atol", new double[3])),
                new Mistake("negative", solver -> solver.setOption("rtol", -1e-6)),
                new Mistake("rtol", solver -> solver.setOption("rtoll", 1e-6)),
                new Mistake("rtol", solver -> solver.setOption("rtol", "tight")),
                new Mistake("null", solver -> solver.setOption("rtol", null)),
                new Mistake("null", solver -> solver.setOption(null, 1)),
                new Mistake("0 to 0.2", solver -> solver.setOption("beta", 0.3)),
                new Mistake("maxsteps", solver -> solver.setOption("maxsteps", 1.5)),
                new Mistake("maxh", solver -> solver.setOption("maxh", Double.NaN)),
                new Mistake("robust", solver -> solver.setOption("event_detection", "fast")),
                new Mistake("dense_components", solver -> solver.setOption("dense_components", List.of(2))),
                new Mistake("backward", solver -> solver.simulate(-1)),
                new Mistake("tfinal", solver -> solver.simulate(Double.NaN)),
                new Mistake("tfinal", solver -> solver.simulate(Double.POSITIVE_INFINITY)),
                new Mistake("ncp", solver -> solver.simulate(1, -1)),
                new Mistake("ncp", solver -> solver.simulate(1, Integer.MAX_VALUE)),
                new Mistake("NaN", solver -> solver.simulate(1, new double[] {Double.NaN})),
                new Mistake("null", solver -> solver.simulate(1, null)),
                new Mistake("NaN", solver -> solver.stream(Double.NaN)),
                new Mistake("positive", solver -> solver.step(-1)),
                new Mistake("y0", solver -> solver.reInit(1, new double[3], null)),
                new Mistake("y0", solver -> solver.reInit(1, new double[] {0, Double.NaN}, null)),
                new Mistake("sw0", solver -> solver.reInit(1, new double[2], new boolean[1])),
                new Mistake("t0", solver -> solver.reInit(Double.NaN, new double[2], null)),
                new Mistake("nsteps", solver -> solver.getStatistics().get("nstep")));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void isRefusedAndChangesNothing(Mistake mistake) {
        Solver solver = Model.oscillator().solver(DOPRI5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mistake.call().accept(solver))
                .withMessageContaining(mistake.cause());
        assertThat(solver.simulate(1).finalState())
                .isEqualTo(Model.oscillator().solver(DOPRI5).simulate(1).finalState());
    }

    @Test
    void optionsThatContradictOneAnotherAreRefusedBeforeAnyStep() {
        GridConstructor tooShort = (from, to) -> new double[] {from, (from + to) / 2};
        GridConstructor whole = (from, to) -> new double[] {from, to};
        refused(Model.decay(1).tolerance(0), "atol");
        refused(Model.decay(1).option("minh", 1).option("maxh", 0.1), "minh");
        refused(Model.decay(1).option("norm", Norm.mixed(1, 2)), "block");
        refused(Model.decay(1).option("grid_constructor", tooShort), "grid");
        refused(Model.decay(1).option("grid_constructor", whole).option("h", 0.1), "grid_constructor");
    }

    private static void refused(Model model, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.solver(DOPRI5).simulate(1))
                .withMessageContaining(cause);
    }

    @Test
    void anInitialStateMustBePresentAndFinite() {
        for (double[] y0 : new double[][] {null, {}, {1, Double.NaN}, {Double.NEGATIVE_INFINITY}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ExplicitProblem.of((t, y, yd) -> yd[0] = 0, y0, 0))
                    .withMessageContaining("y0");
        }
    }

    @Test
    void anyFittingNumberOrTextSetsAnOption() {
        Solver solver = Model.decay(1).solver(DOPRI5);
        for (Object value : List.of(500, 500L, 500.0, 500f, new BigDecimal("500"), "500", "5e2")) {
            solver.setOption("maxsteps", 1);
            solver.setOption("maxsteps", value);
            assertThat(solver.get(Options.MAXSTEPS)).isEqualTo(500);
        }
    }

    @Test
    void aCallbackCannotRunItsOwnSolver() {
        Solver[] solver = new Solver[1];
        solver[0] = Model.ramp().at(1, state -> solver[0].simulate(5)).solver(DOPRI5);
        assertThatIllegalStateException().isThrownBy(() -> solver[0].simulate(2));
    }
}
