package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/**
 * Dopri5 and Dop853 against Hairer's Fortran with default options: DOPRI5 as run by Assimulo 3.8.0, and DOP853 as run
 * by SciPy. The solutions come from runs at rtol 3e-14, and an error is the largest over the components.
 */
class ReferenceRunTest {
    private enum Problem {
        DECAY(5, 0.026951787996),
        VAN_DER_POL(20, 2.0081497622, -0.042508875273),
        RIGID_BODY(100, 0.53710241109, -0.84351704192, 0.92351270159),
        KEPLER(20, -0.5780432953, 0.86338400092, -0.95950837304, -0.065049151267);

        final double end;
        final double[] solution;

        Problem(double end, double... solution) {
            this.end = end;
            this.solution = solution;
        }

        Model model() {
            return switch (this) {
                case DECAY -> Model.decay(4);
                case VAN_DER_POL -> Model.vanDerPol(1);
                case RIGID_BODY ->
                    new Model()
                            .state(0, (t, y, sw) -> y[1] * y[2])
                            .state(1, (t, y, sw) -> -y[0] * y[2])
                            .state(1, (t, y, sw) -> -0.51 * y[0] * y[1]);
                case KEPLER ->
                    new Model()
                            .state(0.5, (t, y, sw) -> y[2])
                            .state(0, (t, y, sw) -> y[3])
                            .state(0, (t, y, sw) -> -y[0] / Math.pow(y[0] * y[0] + y[1] * y[1], 1.5))
                            .state(Math.sqrt(3), (t, y, sw) -> -y[1] / Math.pow(y[0] * y[0] + y[1] * y[1], 1.5));
            };
        }
    }

    private record Fortran(
            Problem problem, String solver, double tol, int steps, int rejections, int calls, double error) {}

    static Stream<Fortran> runs() {
        return Stream.of(
                new Fortran(Problem.DECAY, "Dopri5", 1e-6, 21, 0, 128, 1.347e-7),
                new Fortran(Problem.DECAY, "Dop853", 1e-6, 7, 0, 86, 1.654e-8),
                new Fortran(Problem.DECAY, "Dopri5", 1e-10, 110, 0, 662, 1.685e-11),
                new Fortran(Problem.DECAY, "Dop853", 1e-10, 16, 0, 194, 4.175e-12),
                new Fortran(Problem.VAN_DER_POL, "Dopri5", 1e-6, 147, 34, 1088, 1.864e-5),
                new Fortran(Problem.VAN_DER_POL, "Dop853", 1e-6, 63, 30, 1088, 1.082e-6),
                new Fortran(Problem.VAN_DER_POL, "Dopri5", 1e-10, 874, 7, 5288, 4.809e-10),
                new Fortran(Problem.VAN_DER_POL, "Dop853", 1e-10, 184, 56, 2826, 9.394e-11),
                new Fortran(Problem.RIGID_BODY, "Dopri5", 1e-6, 335, 52, 2324, 8.901e-5),
                new Fortran(Problem.RIGID_BODY, "Dop853", 1e-6, 135, 51, 2183, 4.437e-5),
                new Fortran(Problem.RIGID_BODY, "Dopri5", 1e-10, 2050, 0, 12302, 3.829e-8),
                new Fortran(Problem.RIGID_BODY, "Dop853", 1e-10, 397, 0, 4766, 7.239e-9),
                new Fortran(Problem.KEPLER, "Dopri5", 1e-6, 100, 20, 722, 4.987e-4),
                new Fortran(Problem.KEPLER, "Dop853", 1e-6, 44, 18, 728, 5.791e-5),
                new Fortran(Problem.KEPLER, "Dopri5", 1e-10, 595, 0, 3572, 1.723e-8),
                new Fortran(Problem.KEPLER, "Dop853", 1e-10, 117, 41, 1857, 1.230e-8));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void doesTheWorkOfTheFortranAndIsAsAccurate(Fortran fortran) {
        Problem problem = fortran.problem();
        Run run = problem.model()
                .tolerance(fortran.tol())
                .run(new NamedSolver(fortran.solver()), problem.end)
                .completes();
        assertThat(run.count("nsteps")).isCloseTo(fortran.steps(), withinPercentage(2));
        assertThat(run.count("nerrfails")).isCloseTo(fortran.rejections(), withinPercentage(2));
        assertThat(run.count("nfcns")).isCloseTo(fortran.calls(), withinPercentage(2));
        double[] y = run.result().finalState();
        assertThat(IntStream.range(0, y.length).mapToDouble(i -> Math.abs(y[i] - problem.solution[i])))
                .allMatch(error -> error <= 2 * fortran.error());
    }
}
