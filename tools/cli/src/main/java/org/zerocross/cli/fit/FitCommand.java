package org.zerocross.cli.fit;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Problem;
import org.zerocross.SimulationException;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.console.Warnings;
import org.zerocross.cli.model.FlagAdvice;
import org.zerocross.cli.model.InputFlags;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.ParameterFlags;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.Json;
import org.zerocross.cli.text.Numbers;
import org.zerocross.cli.text.OutputFile;
import org.zerocross.fit.Fit;
import org.zerocross.fit.FitException;
import org.zerocross.fit.FitResult;
import org.zerocross.plot.Plot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Fits parameters to measurements. A fit that does not converge, or is interrupted, still reports its best values. */
@Command(name = "fit", sortOptions = false, description = "Fits a model's parameters to measurements.")
public final class FitCommand implements Callable<Integer> {
    /** As many as a plot can show. */
    private static final int MOST_CURVES = 10;

    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags source;

    @Mixin
    private DataFlags data;

    @Mixin
    private UnknownFlags unknowns;

    @Mixin
    private ParameterFlags parameters;

    @Mixin
    private InputFlags inputs;

    @Mixin
    private TableFlags tables;

    @Mixin
    private SolverFlags solvers;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            description = "Stops after this many, with the best values so far.")
    private @Nullable Integer maxIterations;

    @Option(names = "--json", description = "Prints one JSON object and nothing else.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Draws the measurements beside the fit.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException {
        List<Path> files = new ArrayList<>(List.of(source.file()));
        files.addAll(data.files());
        files.addAll(inputs.files());
        OutputFile.checkPicture("--plot", plot, files);
        if (TableFlags.overlap(data.files(), inputs.impulseFiles())) {
            throw new IllegalArgumentException(
                    "--data and --impulses need files of their own, since a state's column could be meant for either");
        }
        try (StandardOutput out = StandardOutput.open(true)) {
            Model model = source.compile();
            List<String> varied = Stream.concat(unknowns.names().stream(), parameters.names().stream())
                    .toList();
            for (String name : parameters.names()) {
                if (unknowns.names().contains(name)) {
                    throw new IllegalArgumentException(
                            "'" + name + "' is given to both --fit and --param, which fixes it");
                }
            }
            new FlagAdvice(installation.registry()).review(model, varied, solvers.settings());
            inputs.announce(model.get(), tables);
            List<Measurements> measured = data.read(model.get(), tables);
            double end = farthestTime(measured, model.get().getT0());
            Problem problem =
                    inputs.applyTo(parameters.applyTo(model), end, tables).get();
            tables.checkUsed();
            return fit(problem, measured, out.real());
        }
    }

    private static double farthestTime(List<Measurements> measured, double t0) {
        return measured.stream()
                .flatMapToDouble(column -> Arrays.stream(column.times()))
                .reduce(t0, (farthest, t) -> Math.abs(t - t0) > Math.abs(farthest - t0) ? t : farthest);
    }

    private int fit(Problem problem, List<Measurements> measured, PrintStream out) throws IOException {
        Fit fit = solvers.chosen(installation.registry())
                .map(solver -> Fit.of(solver, problem))
                .orElseGet(() -> Fit.of(problem));
        solvers.settings().values().forEach(given -> fit.option(given.name(), given.value()));
        unknowns.declare(fit, problem);
        measured.forEach(column -> fit.data(column.name(), column.times(), column.values(), column.weights()));
        if (maxIterations != null) {
            fit.maxIterations(maxIterations);
        }
        fit.onProgress(step -> System.err.println(
                "Iteration " + step.iteration() + ": sum of squares " + Numbers.rounded(step.sumOfSquares(), 8)));
        try (Interruption interruption = Interruption.open(() -> {})) {
            FitResult result;
            try {
                result = fit.run();
            } catch (SimulationException | FitException e) {
                Failure failure = Failure.of(e);
                return new Failure(
                                "The fit cannot begin, as the run with the starting values of --fit failed. "
                                        + failure.message(),
                                failure.exitCode())
                        .report();
            }
            interruption.workStopped();
            if (json) {
                Json.print(toJson(result), out);
            } else {
                out.println(result.toString().stripTrailing());
            }
            result.warnings().forEach(Warnings::print);
            if (plot != null) {
                picture(problem, measured).save(fit.simulate(), plot);
            }
            return result.converged() ? Exit.DONE : Exit.FAILED;
        }
    }

    private static Plot picture(Problem problem, List<Measurements> measured) {
        List<String> names = measured.stream()
                .map(Measurements::name)
                .distinct()
                .limit(MOST_CURVES)
                .toList();
        Plot picture = Plot.overTime(problem, names.toArray(String[]::new));
        for (Measurements column : measured) {
            picture = names.contains(column.name())
                    ? picture.withData(column.name(), column.times(), column.values())
                    : picture;
        }
        return picture;
    }

    private static Map<String, Object> toJson(FitResult result) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        Map<String, Object> correlations = new LinkedHashMap<>();
        for (String name : result.parameters()) {
            Map<String, Double> estimate = new LinkedHashMap<>();
            estimate.put("value", result.value(name));
            estimate.put("standard_error", result.standardError(name));
            parameters.put(name, estimate);
            Map<String, Double> withOthers = new LinkedHashMap<>();
            result.parameters().forEach(other -> withOthers.put(other, result.correlation(name, other)));
            correlations.put(name, withOthers);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("converged", result.converged());
        json.put("parameters", parameters);
        json.put("correlations", correlations);
        json.put("sum_of_squares", result.sumOfSquares());
        json.put("residual_standard_deviation", result.residualStandardDeviation());
        json.put("observations", result.observations());
        json.put("degrees_of_freedom", result.degreesOfFreedom());
        json.put("iterations", result.iterations());
        json.put("warnings", result.warnings());
        return json;
    }
}
