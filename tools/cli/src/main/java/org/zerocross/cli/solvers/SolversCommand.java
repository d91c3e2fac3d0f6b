package org.zerocross.cli.solvers;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.text.AlignedText;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Shows what the registry holds. */
@Command(name = "solvers", description = "Lists the solvers and any refused jars, or describes one solver.")
public final class SolversCommand implements Callable<Integer> {
    @ParentCommand
    private Installation installation;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The solver whose options and supports to show.")
    private @Nullable String name;

    @Override
    public Integer call() {
        if (name == null) {
            list(installation.registry(), System.out);
        } else {
            describe(installation.registry().find(name), System.out);
        }
        return Exit.DONE;
    }

    private static void list(SolverRegistry registry, PrintStream out) {
        AlignedText solvers = new AlignedText().row("Solver", "Order", "Kind", "Description");
        for (SolverInfo solver : registry.solvers()) {
            solvers.row(solver.name(), Integer.toString(solver.plugin().order()), kind(solver), solver.description());
        }
        solvers.print(out);
        if (!registry.refused().isEmpty()) {
            out.println();
            out.println("Refused:");
            out.println();
            registry.refused().forEach(refusal -> out.println(" " + refusal));
        }
    }

    private static String kind(SolverInfo solver) {
        return (Installation.adapts(solver) ? "adaptive" : "fixed")
                + (solver.supports().contains(Capability.STIFF) ? ", stiff" : "");
    }

    private static void describe(SolverInfo solver, PrintStream out) {
        out.println(solver.name() + ": " + solver.description());
        out.println();
        out.println("Order: " + solver.plugin().order() + ", interpolant "
                + solver.plugin().interpolantOrder());
        out.println("Supports: "
                + solver.supports().stream().sorted().map(Capability::key).collect(Collectors.joining(", ")));
        out.println();
        out.println("Options, with their defaults:");
        for (Option<?> option : solver.options()) {
            out.println();
            out.println(" " + option.name() + " = " + option.defaultText() + "  (" + option.type() + ": "
                    + option.range() + ")");
            out.println("     " + option.description());
        }
    }
}
