package org.zerocross.cli.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.cli.console.DivertedOutput;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.ParameterFlags;
import org.zerocross.cli.model.SetFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.text.OutputFile;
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
public final class CompareCommand implements Callable<Integer> {
    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags model;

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
    private SetFlags settings;

    @Mixin
    private ParameterFlags parameters;

    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Draws error against time and evaluations.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkArguments();
        List<SolverInfo> solvers = names.isEmpty()
                ? installation.registry().solvers()
                : names.stream().map(installation.registry()::find).distinct().toList();
        Model compiled = model.compile();
        Comparison comparison;
        // A model that prints would do so in each of hundreds of runs.
        try (DivertedOutput silence = new DivertedOutput(new PrintStream(OutputStream.nullOutputStream()))) {
            ExplicitProblem problem = parameters.applyTo(compiled.get());
            TrialRunner runner = new TrialRunner(() -> parameters.applyTo(compiled.get()), model.to(), settings);
            comparison = Comparison.of(problem.name(), runner, solvers, budget);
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
