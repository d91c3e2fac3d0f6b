package org.zerocross.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.model.FlagAdvice;
import org.zerocross.cli.model.InputFlags;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.ParameterFlags;
import org.zerocross.cli.model.SetFlags;
import org.zerocross.cli.model.SpanFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.OutputFile;
import org.zerocross.runtime.SolverInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Measures every solver that fits on one model. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Measures error against work for every solver on a model, and recommends one.")
public final class CompareCommand implements Callable<Integer> {
    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags source;

    @Mixin
    private SpanFlags span;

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

    @Mixin
    private InputFlags inputs;

    @Mixin
    private TableFlags tables;

    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Draws error against time and evaluations.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkArguments();
        List<SolverInfo> named =
                names.stream().map(installation.registry()::find).distinct().toList();
        Comparison comparison;
        // A model that prints would do so in each of hundreds of runs.
        try (StandardOutput out = StandardOutput.openAlone()) {
            Model compiled = source.compile();
            new FlagAdvice(installation.registry()).review(compiled, parameters.names(), settings);
            span.checkDirection(compiled.get(), settings);
            Model model = inputs.applyTo(parameters.applyTo(compiled), span.to(), tables);
            tables.checkUsed();
            Problem problem = model.get();
            List<SolverInfo> solvers = named.isEmpty()
                    ? installation.registry().solvers().stream()
                            .filter(solver -> solver.fits(problem))
                            .toList()
                    : named;
            TrialRunner runner = new TrialRunner(model, span.to(), settings);
            comparison = Comparison.of(problem.name(), runner, solvers, budget);
            new CompareReport(comparison, accuracy).print(out.real());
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
        List<Path> files = new ArrayList<>(inputs.files());
        files.add(source.file());
        OutputFile.checkPicture("--plot", plot, files);
    }
}
