package org.zerocross.cli.sweep;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.model.FlagAdvice;
import org.zerocross.cli.model.InputFlags;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.cli.model.SpanFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.CsvWriter;
import org.zerocross.cli.text.OutputFile;
import org.zerocross.runtime.ensemble.Ensemble;
import org.zerocross.runtime.ensemble.MemberResult;
import org.zerocross.runtime.ensemble.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Simulates a model for many parameter values. A member that fails still gets its row. */
@Command(
        name = "sweep",
        sortOptions = false,
        description = "Simulates a model for many parameter values, on all cores or on --set num_threads=N.")
public final class SweepCommand implements Callable<Integer> {
    private static final int MOST_FAILURES_SHOWN = 5;

    @ParentCommand
    private Installation installation;

    @Mixin
    private ModelFlags source;

    @Mixin
    private SpanFlags span;

    @Mixin
    private SweepFlags values;

    @Option(
            names = "--csv",
            required = true,
            paramLabel = "FILE",
            description = "Writes a row for each member: its parameters and labels, status, final time, "
                    + "states and outputs, number of events and time of the first. - is standard output.")
    private Path csv;

    @Mixin
    private SolverFlags solvers;

    @Mixin
    private InputFlags inputs;

    @Mixin
    private TableFlags tables;

    private final Map<String, Long> statusCounts = new TreeMap<>();
    private long failures;

    private record Finished(
            String row, String status, @Nullable MemberResult failed) {
        Finished(String row, MemberResult member) {
            this(row, member.status().name(), member.succeeded() ? null : member);
        }
    }

    @Override
    public Integer call() throws IOException {
        values.check();
        List<Path> files = new ArrayList<>(values.files());
        files.addAll(inputs.files());
        files.add(source.file());
        OutputFile.check("--csv", csv, files);
        try (StandardOutput out = StandardOutput.open(OutputFile.isStandardOutput(csv))) {
            Model compiled = source.compile();
            span.checkDirection(compiled.get(), solvers.settings());
            Model model = inputs.applyTo(compiled, span.to(), tables);
            FlagAdvice advice = new FlagAdvice(installation.registry());
            Members members = values.over(model, tables, names -> advice.review(compiled, names, solvers.settings()));
            tables.checkUsed();
            return sweep(members, model.get(), out.real());
        }
    }

    private int sweep(Members members, Problem sample, PrintStream out) throws IOException {
        long size = members.sweep().size();
        String target = OutputFile.isStandardOutput(csv) ? "standard output" : csv.toString();
        Ensemble ensemble = ensembleOf(members.sweep(), sample);
        SweepRows rows = new SweepRows(members, sample);
        CsvWriter file = new CsvWriter(csv, out, rows.header());
        try (Interruption interruption = Interruption.open(file::flush)) {
            try (file;
                    Progress progress = Progress.start(sample.name(), size)) {
                ensemble.onProgress(finished -> {
                    progress.advanceTo(finished);
                    file.flush();
                });
                write(ensemble.stream(member -> new Finished(rows.format(member), member)), members, sample, file);
            } catch (CancellationException e) {
                interruption.workStopped();
                String kept = file.rows() == 0 ? target + " is untouched" : "Their rows are in " + target;
                return new Failure(
                                "Interrupted after " + file.rows() + " of " + size + " members. " + kept, Exit.FAILED)
                        .report();
            }
            return summarise(file.rows(), target);
        }
    }

    private Ensemble ensembleOf(Sweep sweep, Problem sample) {
        Ensemble ensemble = Ensemble.of(sweep, span.to()).solver(solvers.find(installation.registry(), sample));
        if (!Model.readsItsResult(sample)) {
            ensemble.option(Options.STORE_ROWS.name(), false).option(Options.STORE_EVENTS.name(), false);
        }
        solvers.settings().values().forEach(given -> ensemble.option(given.name(), given.value()));
        return ensemble;
    }

    private void write(Stream<Finished> results, Members members, Problem sample, CsvWriter file) {
        try (results) {
            for (Iterator<Finished> each = results.iterator(); each.hasNext(); ) {
                Finished member = each.next();
                MemberResult failed = member.failed();
                if (failed != null) {
                    if (file.rows() == 0 && failed.result().isEmpty()) {
                        refuseIfNoneCanBegin(sample);
                    }
                    reportFailure(failed, members);
                }
                statusCounts.merge(member.status(), 1L, Long::sum);
                file.add(member.row());
            }
        }
    }

    /** If the model cannot begin with its own values either, the fault is in the command, as an atol of the wrong length is. */
    private void refuseIfNoneCanBegin(Problem sample) {
        Solver solver = solvers.find(installation.registry(), sample).create(sample);
        solvers.settings().values().stream()
                .filter(given -> !given.name().equals(Options.NUM_THREADS.name()))
                .forEach(given -> solver.setOption(given.name(), given.value()));
        // A stream checks the settings at once, and runs only when it is read.
        solver.stream(span.to()).close();
    }

    private void reportFailure(MemberResult member, Members members) {
        if (failures++ < MOST_FAILURES_SHOWN) {
            String cause = Failure.of(member.failure().orElseThrow()).message();
            new Failure(members.describe(member.member().index()) + ": " + cause, Exit.FAILED).report();
        }
    }

    private int summarise(long rows, String target) {
        String counts = statusCounts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        System.err.println("Wrote " + rows + (rows == 1 ? " row to " : " rows to ") + target + ": " + counts);
        return failures == 0 ? Exit.DONE : Exit.FAILED;
    }
}
