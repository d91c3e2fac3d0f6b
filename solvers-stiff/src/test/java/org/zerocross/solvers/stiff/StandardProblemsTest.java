package org.zerocross.solvers.stiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

class StandardProblemsTest {
    static Stream<Arguments> runs() {
        return Stream.of("Radau5", "Rodas5P", "Auto")
                .flatMap(name -> Arrays.stream(StiffCase.values()).map(problem -> Arguments.of(name, problem)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void meetsTheToleranceInAtMostThreeTimesSciPysSteps(String name, StiffCase problem) {
        Solver solver = Solvers.create(name, problem.problem());
        solver.setOption("rtol", StiffCase.RTOL);
        solver.setOption("atol", problem.atol);
        Result result = solver.simulate(problem.tfinal);
        assertThat(problem.error(result.finalState())).isLessThan(100);
        assertThat(result.statistics().get("nsteps")).isLessThanOrEqualTo(3L * problem.scipySteps);
    }
}
