package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Dae;
import org.zerocross.testmodels.Dae.Form;

/** A solver, and the form in which it is given a DAE. */
record DaeSolver(String name, Form form) {
    static Stream<DaeSolver> all() {
        return Stream.concat(
                Stream.of("Radau5", "Bdf", "Rodas5P", "Auto").map(name -> new DaeSolver(name, Form.MASS_MATRIX)),
                Stream.of("Radau5", "Bdf", "Auto").map(name -> new DaeSolver(name, Form.RESIDUAL)));
    }

    Solver on(Dae dae) {
        return on(dae, 1e-8, 1e-10);
    }

    Solver on(Dae dae, double rtol, double atol) {
        Solver solver = Solvers.create(name, dae.as(form));
        solver.set(Options.RTOL, rtol);
        solver.set(Options.ATOL, atol);
        return solver;
    }

    static double[] rowAfter(EventInfo event, Result result) {
        return result.y(IntStream.range(0, result.size())
                .filter(row -> result.t(row) == event.t())
                .max()
                .orElseThrow());
    }

    /** Takes one tolerance, or one for each component. It is relative for values above 1. */
    static void assertNear(double[] actual, double[] expected, double... tolerances) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            double allowed = tolerances[i % tolerances.length] * Math.max(1, Math.abs(expected[i]));
            assertThat(actual[i]).as("component %d", i).isCloseTo(expected[i], within(allowed));
        }
    }

    @Override
    public String toString() {
        return name + ", " + form;
    }
}
