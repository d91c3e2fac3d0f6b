package org.zerocross.cli.analyze;

import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zerocross.bseries.Analysis;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.runtime.SolverInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Holds a solver's tableau to the orders that it claims. */
@Command(name = "analyze", description = "Derives orders, error constants and geometric properties from a tableau.")
public final class AnalyzeCommand implements Callable<Integer> {
    @ParentCommand
    private Installation installation;

    @Parameters(paramLabel = "SOLVER", description = "An explicit Runge-Kutta solver.")
    private String name = "";

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "The residual allowed for rounded coefficients: 0 to 1e-7, by default 1e-14.")
    private double tolerance = Analysis.DEFAULT_TOLERANCE;

    @Option(
            names = "--terms",
            paramLabel = "N",
            description = "Adds the residual and the modified equation on each tree of order N, 1 to "
                    + AnalysisReport.HIGHEST_ORDER + ".")
    private @Nullable Integer terms;

    @Override
    public Integer call() {
        if (terms != null && (terms < 1 || terms > AnalysisReport.HIGHEST_ORDER)) {
            throw new IllegalArgumentException(
                    "--terms must be 1 to " + AnalysisReport.HIGHEST_ORDER + ", not " + terms);
        }
        SolverInfo solver = installation.registry().find(name);
        if (!(solver.plugin() instanceof RungeKuttaPlugin method)) {
            throw new IllegalArgumentException(solver.name() + " declares no tableau to analyse. These do: "
                    + installation.registry().solvers().stream()
                            .filter(other -> other.plugin() instanceof RungeKuttaPlugin)
                            .map(SolverInfo::name)
                            .collect(Collectors.joining(", ")));
        }
        AnalysisReport report = new AnalysisReport(method.tableau(), tolerance, System.out);
        System.out.println(solver.name() + ": " + solver.description());
        report.printOrders();
        report.printProperties();
        if (terms != null) {
            report.printTerms(terms);
        }
        return report.printShortfalls() ? Exit.FAILED : Exit.DONE;
    }
}
