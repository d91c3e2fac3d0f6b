package org.zerocross.cli.run;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.RunListener;
import org.zerocross.Solver;
import org.zerocross.StepListener;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.model.FlagAdvice;
import org.zerocross.cli.model.InputFlags;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.ParameterFlags;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.cli.model.SpanFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.CsvWriter;
import org.zerocross.cli.text.Numbers;
import org.zerocross.cli.text.OutputFile;
import org.zerocross.plot.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Simulates a model once. Rows and events are passed on as they come, so a run that fails keeps what it reached. */
@Command(name = "run", sortOptions = false, description = "Simulates a model.")
public final class RunCommand implements Callable<Integer> {
    /** More would fill a disk, and is far more likely a slip. */
    private static final int MOST_INTERVALS = 1_000_000_000;

    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags source;

    @Mixin
    private SpanFlags span;

    @Mixin
    private SolverFlags solvers;

    @Mixin
    private ParameterFlags parameters;

    @Mixin
    private InputFlags inputs;

    @Mixin
    private TableFlags tables;

    @Option(
            names = "--ncp",
            paramLabel = "N",
            description = "Gives rows at the ends of N equal intervals, not at every step. "
                    + "They are printed unless they go to a file or a plot.")
    private int ncp;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Writes the rows: the time, the states and the outputs. - is standard output.")
    private @Nullable Path csv;

    @Mixin
    private PlotFlags picture;

    @Option(names = "--json", description = "Prints one JSON object and nothing else.")
    private boolean json;

    @Mixin
    private SensitivityFlags sensitivity;

    @Override
    public Integer call() throws IOException {
        checkArguments();
        try (StandardOutput out = StandardOutput.open(json || OutputFile.isStandardOutput(csv))) {
            Model compiled = source.compile();
            new FlagAdvice(installation.registry()).review(compiled, parameters.names(), solvers.settings());
            span.checkDirection(compiled.get(), solvers.settings());
            Model model = inputs.applyTo(parameters.applyTo(compiled), span.to(), tables);
            tables.checkUsed();
            Problem problem = model.get();
            Solver solver = solvers.create(installation.registry(), problem);
            for (org.zerocross.Option<Boolean> storage : List.of(Options.STORE_ROWS, Options.STORE_EVENTS)) {
                solver.set(storage, solvers.settings().valueOf(storage).orElse(Model.readsItsResult(problem)));
            }
            return run(
                    problem,
                    solver,
                    sensitivity.prepare(model, installation.registry(), solvers, span.to()),
                    out.real());
        }
    }

    private void checkArguments() {
        if (ncp < 0 || ncp > MOST_INTERVALS) {
            throw new IllegalArgumentException("--ncp must be 0 to " + MOST_INTERVALS + ", not " + ncp);
        }
        if (json && OutputFile.isStandardOutput(csv)) {
            throw new IllegalArgumentException("--json and --csv - both need standard output. Give --csv a file");
        }
        List<Path> files = new ArrayList<>(inputs.files());
        files.add(source.file());
        OutputFile.check("--csv", csv, files);
        if (csv != null) {
            files.add(csv);
        }
        OutputFile.checkPicture("--plot", picture.file(), files);
    }

    private int run(Problem problem, Solver solver, Optional<SensitivityFlags.Job> job, PrintStream out)
            throws IOException {
        ResultColumns columns = new ResultColumns(problem);
        Optional<Recording> recording = picture.plotOf(problem, span.to()).map(plot -> plot.record(solver, span.to()));
        ResultColumns.warnOfDuplicates(columns.header());
        RunReport report = json
                ? new JsonReport(problem, ncp > 0, out)
                : new TextReport(problem, ncp > 0 && csv == null && recording.isEmpty(), System.out);
        CsvWriter rows = csv == null ? null : new CsvWriter(csv, out, columns.header());
        solver.addRunListener(passingOn(report, rows, columns));
        try (Interruption interruption = Interruption.open(() -> rescue(solver, report, rows));
                report;
                rows) {
            RunOutcome outcome = RunOutcome.of(solver, () -> simulate(problem, solver));
            outcome = job.map(outcome::differentiated).orElse(outcome);
            interruption.workStopped();
            report.finish(outcome);
            int exitCode = outcome.failure().map(Failure::report).orElse(Exit.DONE);
            if (recording.isPresent()) {
                recording.get().save(Objects.requireNonNull(picture.file()));
            }
            return exitCode;
        }
    }

    private RunListener passingOn(RunReport report, @Nullable CsvWriter rows, ResultColumns columns) {
        boolean listsEvents = solvers.settings().valueOf(Options.STORE_EVENTS).orElse(true);
        return new RunListener() {
            @Override
            public void row(double t, double[] y, boolean[] sw) {
                report.row(t, y, sw);
                if (rows != null) {
                    rows.add(CsvWriter.numbers(columns.row(t, y, sw)));
                }
            }

            @Override
            public void event(EventInfo event) {
                if (listsEvents) {
                    report.event(event);
                }
            }
        };
    }

    private static void rescue(Solver solver, RunReport report, @Nullable CsvWriter rows) {
        try (report;
                rows) {
            new Failure(
                            "Interrupted at t = " + Numbers.exact(solver.t()) + ", in a call that did not return",
                            Exit.FAILED)
                    .report();
        } catch (IOException | UncheckedIOException e) {
            Failure.of(e).report();
        }
    }

    private Result simulate(Problem problem, Solver solver) {
        double from = solver.t();
        double percentPerTime = 100 / (span.to() - from);
        try (Progress progress = Progress.start(problem.name(), 100)) {
            if (progress.canAppear()) {
                solver.addStepListener(new StepListener() {
                    @Override
                    public void stepAccepted(double t, double[] y, double h) {
                        progress.advanceTo((long) ((t - from) * percentPerTime));
                    }
                });
            }
            return solver.simulate(span.to(), ncp);
        }
    }
}
