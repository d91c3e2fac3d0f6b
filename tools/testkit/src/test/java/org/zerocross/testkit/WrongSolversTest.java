package org.zerocross.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.testkit.Heun.Fault;

class WrongSolversTest {
    @ParameterizedTest(name = "{0} fails {1}")
    @CsvSource(delimiter = '|', textBlock = """
            NAME_WITH_SPACE            | declarations                            | one word
            UNREAD_OPTION              | options                                 | never reads
            UNDECLARED_OPTION          | options                                 | not declared
            CLAIMS_ORDER_3             | order of the step                       | claims 3, measured 2.0
            WRONG_WEIGHT               | order of the step                       | claims 2, measured 1.0
            WRONG_NODE                 | order of the step                       | claims 2, measured 1.0
            FORWARD_ONLY               | order of the step                       | 0.0 backward
            LINEAR_INTERPOLANT         | order of the interpolant                | claims 2, measured 1.0
            STALE_SLOPE                | order across events                     | claims 2, measured 1.0
            STALE_SLOPE                | state events, fixed steps               | events, not 2
            STALE_SLOPE                | time events, fixed steps                | not within
            STALE_SLOPE                | step events, fixed steps                | not within
            REMEMBERS_RUNS             | restarts, adaptive steps                | remembered
            INTERPOLANT_MISSES_THE_END | interpolant joins the steps, fixed steps | jump
            UNDERSTATES_DEGREE         | degree of the interpolant, fixed steps  | polynomial
            INTERPOLANT_SPOILS_STATE   | output changes no step, fixed steps     | depends on
            SHARED_STATE               | steppers share nothing, fixed steps     | those of another
            UNCOUNTED_CALLS            | statistics, adaptive steps              | nfcns is
            PEEKS_AHEAD                | stays within the step, fixed steps      | distance
            HIDES_NAN                  | NaN is no success, fixed steps          | completed
            IGNORES_TOLERANCE          | error falls with the tolerance          | error
            SCALAR_TOLERANCE           | rtol, atol and vectors of them          | one component
            NEVER_REJECTS              | rejects a step that is too long         | NOT_FINITE
            CLAIMS_STIFF               | stiff problem                           | TOO_MANY_STEPS
            CLAIMS_DAES                | singular mass matrix                    | not
            CLAIMS_DAES                | implicit problem                        | asks for the rhs
            CLAIMS_DAES                | index 3                                 | asks for the rhs
            """)
    void aMistakeFailsTheCheckThatIsMeantForIt(Fault fault, String name, String symptom) {
        Check check = Check.all(new Heun(fault)).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(check::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Heun fails '" + name + "'", symptom);
    }

    @ParameterizedTest
    @CsvSource({"NO_PROGRESS, no progress", "RETURNS_NAN, NaN", "PAST_THE_END, past the end"})
    void inAnOrdinaryRunABrokenContractIsAnErrorThatNamesThePlugin(Fault fault, String symptom) {
        Solver solver = SolverInfo.of(new Heun(fault)).create(new Spiral(1));
        assertThatThrownBy(() -> solver.simulate(1)).hasMessageContainingAll("MyHeun", symptom);
    }

    @Test
    void aStepperThatHangsFailsOneCheckWhichSaysWhereAndTheRestAreNotRun() {
        Heun hanging = new Heun(Fault.HANGS);
        List<Check> checks = Check.all(hanging, Duration.ofSeconds(2));
        try {
            assertThatThrownBy(checks.get(1)::run).hasMessageContainingAll("did not end within 2.0 s", "Steps.attempt");
            assertThatThrownBy(checks.get(2)::run).hasMessageContaining("not run, because 'options' did not end");
        } finally {
            hanging.release.release();
        }
    }

    @Test
    void aSuiteThatFindsNoSolverFails() {
        assertThatThrownBy(new SolverConformance() {}::conforms).hasMessageContaining("No solver was found");
    }
}
