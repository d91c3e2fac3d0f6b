package org.zerocross.cli.solvers;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.SolverRegistry.Refusal;
import org.zerocross.testkit.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs the conformance suite. The jar is loaded alone, so it can be checked although it is installed already. */
@Command(name = "check", description = "Tests that a plugin's solvers keep their contract and their claims.")
public final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PLUGIN.jar", description = "A plugin, or a folder of them. It is run.")
    private List<Path> plugins = List.of();

    private int passed;
    private int failed;

    @Override
    public Integer call() {
        try (SolverRegistry registry = SolverRegistry.loadOnly(plugins)) {
            List<Refusal> refused = registry.refused();
            if (registry.solvers().isEmpty() && refused.isEmpty()) {
                throw new IllegalArgumentException("There is no jar in " + plugins.get(0));
            }
            registry.solvers().forEach(this::check);
            if (!registry.solvers().isEmpty()) {
                System.out.println(passed + " checks passed, " + failed + " failed");
            }
            refused.forEach(refusal -> new Failure("Refused " + refusal, Exit.FAILED).report());
            return failed == 0 && refused.isEmpty() ? Exit.DONE : Exit.FAILED;
        }
    }

    private void check(SolverInfo solver) {
        System.out.println(solver.name() + ": " + solver.description());
        for (Check check : Check.all(solver.plugin())) {
            try {
                String measured = check.run();
                System.out.println(" ok    " + check.name() + (measured.isEmpty() ? "" : ": " + measured));
                passed++;
            } catch (AssertionError e) {
                System.out.println(" FAIL  " + e.getMessage());
                failed++;
            }
        }
        System.out.println();
    }
}
