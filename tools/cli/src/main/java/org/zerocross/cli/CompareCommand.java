package org.zerocross.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.runtime.SolverInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Measures every solver on one model. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Measures error against work for every solver on a model, and recommends one.")
final class CompareCommand implements Callable<Integer> {
    @ParentCommand
    private Zerocross zerocross;

    @Mixin
    private ModelOptions model;

    @Option(
            names = "--accuracy",
            paramLabel = "ERROR",
            description = "The relative error that the recommendation must meet (default: 1e-6).")
    private double accuracy = 1e-6;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "The time that one solver may take over all of its settings (default: 1).")
    private double budget = 1;

    @Option(names = "--solvers", paramLabel = "NAME", split = ",", description = "Compares only these solvers.")
    private List<String> names = List.of();

    @Mixin
    private SettingOptions settings;

    @Mixin
    private ParameterOptions parameters;

    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Draws error against time and evaluations.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkArguments();
        List<SolverInfo> solvers = names.isEmpty()
                ? zerocross.registry().solvers()
                : names.stream().map(zerocross.registry()::find).distinct().toList();
        Model compiled = model.compile();
        Comparison comparison;
        // A model that prints would do so in each of hundreds of runs.
        try (Diversion silence = new Diversion(new PrintStream(OutputStream.nullOutputStream()))) {
            ExplicitProblem problem = parameters.applyTo(compiled.get());
            Bench bench = new Bench(() -> parameters.applyTo(compiled.get()), model.to(), settings);
            comparison = Comparison.of(problem.name(), bench, solvers, budget);
            new CompareReport(comparison, accuracy).print(silence.out());
        }
        if (plot != null) {
            comparison.plot().save(plot);
        }
        return Exit.DONE;
    }

    private void checkArguments() {
        if (accuracy <= 0 || budget <= 0) {
            throw new IllegalArgumentException((accuracy <= 0 ? "--accuracy" : "--budget") + " must be above 0");
        }
        for (org.zerocross.Option<?> varied : List.of(Options.RTOL, Options.H, Options.TIME_LIMIT)) {
            if (settings.has(varied)) {
                throw new IllegalArgumentException(
                        "compare chooses " + varied.name() + " itself. Use --accuracy and --budget");
            }
        }
        OutputFile.checkPicture("--plot", plot, model.file());
    }
}
