package org.zerocross.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;
import org.zerocross.spi.SolverPlugin;

/**
 * Runs every {@link Check} as a JUnit Jupiter test. {@code class MySolversTest extends SolverConformance {}} covers all
 * solvers on the test class path, and so proves the extension index too.
 */
public abstract class SolverConformance {
    private final List<SolverPlugin> given;

    /** Tests these solvers or, given none, all that are installed. */
    protected SolverConformance(SolverPlugin... plugins) {
        given = List.of(plugins);
    }

    /** Returns a test for each check of each solver. JUnit calls it. */
    @TestFactory
    public final Stream<DynamicTest> conforms() {
        return (given.isEmpty() ? installed() : given)
                .stream()
                        .flatMap(plugin -> Check.all(plugin).stream()
                                .map(check ->
                                        DynamicTest.dynamicTest(plugin.name() + ": " + check.name(), check::run)));
    }

    private static List<SolverPlugin> installed() {
        List<SolverInfo> solvers = Solvers.registry().solvers();
        assertEquals(List.of(), Solvers.registry().refused(), "Refused plugins");
        assertFalse(solvers.isEmpty(), "No solver was found. Mark it @Extension and run PF4J's annotation processor.");
        return solvers.stream().map(SolverInfo::plugin).toList();
    }
}
