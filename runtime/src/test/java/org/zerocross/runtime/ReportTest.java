package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.runtime.TableauSolver.DOPRI5;
import static org.zerocross.testmodels.Model.NOTHING;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Solver;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Decay;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** What a solver prints, and when. */
class ReportTest {
    private static final String DECAY_REPORT = """
            Final Run Statistics: Decay

             Number of steps                 : 21
             Number of function evaluations  : 128
             Number of error test failures   : 0

            Solver options:

             Solver                  : Dopri5
             Tolerances (absolute)   : 1e-06
             Tolerances (relative)   : 1e-06
            """;

    private static Solver decayFromFour() {
        Decay decay = new Decay();
        decay.start.set(4);
        return DOPRI5.create(decay);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
    void printsAssimulosBlockInAnyLocale(String language) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            Solver solver = decayFromFour();
            solver.setOption("verbosity", "QUIET");
            solver.simulate(5);
            assertThat(Console.during(solver::printStatistics).out()).isEqualTo(DECAY_REPORT);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void printsNothingUnlessAsked() {
        assertThat(Console.during(() -> Model.ball(0, 0.5).run(DOPRI5, 2.9)).both())
                .isEmpty();
    }

    @Test
    void normalVerbosityReportsEachRun() {
        Solver solver = decayFromFour();
        solver.setOption("verbosity", 30);
        assertThat(Console.during(() -> solver.simulate(5)).out()).contains(DECAY_REPORT);
    }

    @Test
    void eachLevelOfVerbosityPrintsMore() {
        long[] lines = Stream.of("whisper", "normal", "loud", "scream")
                .map(level -> Console.during(
                        () -> Model.ball(0, 0.5).option("verbosity", level).run(DOPRI5, 2.9)))
                .mapToLong(console -> console.both().lines().count())
                .toArray();
        assertThat(lines).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void addsTheCountsOfEvents() {
        Model model = Model.ball(0, 0.5).at(0.5, NOTHING);
        Solver solver = model.solver(DOPRI5);
        solver.simulate(2.9);
        assertThat(Console.during(solver::printStatistics).out())
                .containsPattern("Number of state function evaluations +: " + model.eventFunctionCalls + "\n")
                .containsPattern("Number of state events +: 5\n")
                .containsPattern("Number of time events +: 1\n")
                .containsPattern("Number of step events +: 0\n");
    }

    @Test
    void keepsAndPrintsTheEventLogEvenWhenQuiet() {
        Solver solver = Model.ball(0, 0.5).option("verbosity", "quiet").solver(DOPRI5);
        solver.simulate(2.9);
        assertThat(solver.getEventData()).hasSize(5);
        assertThat(Console.during(solver::printEventData).out().lines())
                .filteredOn(line -> line.contains("g0"))
                .hasSize(5);
    }

    @Test
    void displaysProgressOnRequest() {
        assertThat(Console.during(() ->
                                Model.decay(1).option("display_progress", true).run(DOPRI5, 5))
                        .both())
                .isNotBlank();
    }

    @Test
    void clocksTheStepsOnRequest() {
        assertThat(Model.decay(1).run(DOPRI5, 5).result().statistics().asMap()).doesNotContainKey("step_nanos");
        Run run = Model.decay(1).option("clock_step", true).run(DOPRI5, 5);
        assertThat(run.count("last_step_nanos")).isPositive().isLessThan(run.count("step_nanos"));
    }
}
