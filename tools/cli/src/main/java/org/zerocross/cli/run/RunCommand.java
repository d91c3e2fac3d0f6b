package org.zerocross.cli.run;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.StepListener;
import org.zerocross.cli.console.DivertedOutput;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.ParameterFlags;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.text.CsvWriter;
import org.zerocross.cli.text.Json;
import org.zerocross.cli.text.OutputFile;
import org.zerocross.plot.Plot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Simulates a model once. A run that fails still prints and writes what it reached. */
@Command(name = "run", sortOptions = false, description = "Simulates a model.")
public final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags model;

    @Mixin
    private SolverFlags solvers;

    @Mixin
    private ParameterFlags parameters;

    @Option(
            names = "--ncp",
            paramLabel = "N",
            description = "Gives rows at the ends of N equal intervals, not at every step. "
                    + "They are printed unless they go to a file or a plot.")
    private int ncp;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes the rows: the time, then the states.")
    private @Nullable Path csv;

    @Mixin
    private PlotFlags picture;

    @Option(names = "--json", description = "Prints one JSON object and nothing else.")
    private boolean json;

    @Mixin
    private SensitivityFlags sensitivity;

    @Override
    public Integer call() throws IOException {
        OutputFile.check("--csv", csv, model.file());
        OutputFile.checkPicture("--plot", picture.file(), model.file(), csv);
        PrintStream chatter = json ? System.err : System.out;
        try (DivertedOutput diversion = new DivertedOutput(chatter)) {
            Supplier<ExplicitProblem> models = model.compile();
            ExplicitProblem problem = parameters.applyTo(models.get());
            Solver solver = solvers.create(installation.registry(), problem);
            Optional<SensitivityFlags.Job> job = sensitivity.prepare(
                    () -> parameters.applyTo(models.get()), installation.registry(), solvers, model.to());
            Optional<Plot> plot = picture.plotOf(problem);
            setUnlessGiven(
                    solver,
                    Options.STORE_ROWS,
                    plot.isPresent() || ncp != 0 || csv != null || Model.readsItsResult(problem));
            // Steps can be far too long to join with straight lines.
            setUnlessGiven(solver, Options.DENSE_OUTPUT, plot.isPresent() && ncp == 0);
            try (Interruption interruption = new Interruption()) {
                RunOutcome outcome = RunOutcome.of(problem, solver, () -> simulate(problem, solver));
                outcome = job.map(outcome::differentiated).orElse(outcome);
                interruption.workStopped();
                return deliver(outcome, plot, diversion.out());
            }
        }
    }

    private void setUnlessGiven(Solver solver, org.zerocross.Option<Boolean> flag, boolean value) {
        if (!solvers.settings().has(flag)) {
            solver.set(flag, value);
        }
    }

    private Result simulate(ExplicitProblem problem, Solver solver) {
        double from = solver.t();
        double percentPerTime = 100 / (model.to() - from);
        try (Progress progress = Progress.start(problem.name(), 100)) {
            if (progress.canAppear()) {
                solver.addStepListener(new StepListener() {
                    @Override
                    public void stepAccepted(double t, double[] y, double h) {
                        progress.advanceTo((long) ((t - from) * percentPerTime));
                    }
                });
            }
            return solver.simulate(model.to(), ncp);
        }
    }

    private int deliver(RunOutcome outcome, Optional<Plot> plot, PrintStream out) throws IOException {
        RunReport report = new RunReport(outcome);
        if (json) {
            Json.print(report.toJson(), out);
        } else {
            report.print(out, ncp > 0 && csv == null && plot.isEmpty());
        }
        int exitCode = outcome.failure().map(Failure::report).orElse(Exit.DONE);
        if (csv != null) {
            writeRows(outcome, csv);
        }
        if (plot.isPresent()) {
            plot.get().save(outcome.result(), Objects.requireNonNull(picture.file()));
        }
        return exitCode;
    }

    private static void writeRows(RunOutcome outcome, Path file) throws IOException {
        Result result = outcome.result();
        try (CsvWriter rows = new CsvWriter(file, outcome.columns())) {
            for (int row = 0; row < result.size(); row++) {
                rows.numbers(result.t(row)).numbers(result.y(row)).endRow();
            }
        } catch (IOException e) {
            throw new IOException("--csv: cannot write " + file + ": " + Failure.describe(e), e);
        }
    }
}
