package org.zerocross.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.model.ModelFlags;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.cli.run.RunOutcome;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.text.Numbers;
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
    private ModelFlags model;

    @Mixin
    private SweepFlags members;

    @Option(
            names = "--csv",
            required = true,
            paramLabel = "FILE",
            description = "Writes a row for each member: its parameters, status, final time and final state.")
    private Path csv;

    @Mixin
    private SolverFlags solvers;

    private final Map<String, Long> statusCounts = new TreeMap<>();
    private long failures;

    private record Finished(
            String row, String status, @Nullable MemberResult failed) {}

    @Override
    public Integer call() throws IOException {
        members.check();
        OutputFile.check("--csv", csv, model.file(), members.table());
        Model compiled = model.compile();
        Sweep sweep = members.over(compiled);
        ExplicitProblem sample = compiled.get();
        Ensemble ensemble = ensembleOf(sweep, sample);
        SweepFile file = new SweepFile(csv, sweep, sample);
        try (Interruption interruption = new Interruption()) {
            try (file;
                    Progress progress = Progress.start(sample.name(), sweep.size())) {
                ensemble.onProgress(finished -> {
                    progress.advanceTo(finished);
                    file.flush();
                });
                run(ensemble, sweep, sample, file);
            } catch (CancellationException e) {
                interruption.workStopped();
                String kept = file.rows() == 0 ? csv + " is untouched" : "Their rows are in " + csv;
                return new Failure(
                                "Interrupted after " + file.rows() + " of " + sweep.size() + " members. " + kept,
                                Exit.FAILED)
                        .report();
            }
            return summarise(file.rows());
        }
    }

    private Ensemble ensembleOf(Sweep sweep, ExplicitProblem sample) {
        Ensemble ensemble =
                Ensemble.of(sweep, model.to()).registry(installation.registry()).solver(solvers.name());
        if (!Model.readsItsResult(sample)) {
            ensemble.option(Options.STORE_ROWS.name(), false).option(Options.STORE_EVENTS.name(), false);
        }
        solvers.settings().values().forEach(given -> ensemble.option(given.name(), given.value()));
        return ensemble;
    }

    private void run(Ensemble ensemble, Sweep sweep, ExplicitProblem sample, SweepFile file) {
        try (Stream<Finished> results = ensemble.stream(member ->
                new Finished(file.format(member), member.status().name(), member.succeeded() ? null : member))) {
            for (Iterator<Finished> each = results.iterator(); each.hasNext(); ) {
                Finished member = each.next();
                MemberResult failed = member.failed();
                if (failed != null) {
                    if (file.rows() == 0 && failed.result().isEmpty()) {
                        refuseIfNoneCanBegin(sample);
                    }
                    reportFailure(failed, sweep);
                }
                statusCounts.merge(member.status(), 1L, Long::sum);
                file.add(member.row());
            }
        }
    }

    /** If the model cannot begin with its own values either, the fault is in the command, as a wrong --to is. */
    private void refuseIfNoneCanBegin(ExplicitProblem sample) {
        Solver solver = installation.registry().create(solvers.name(), sample);
        solvers.settings().values().stream()
                .filter(given -> !given.name().equals(Options.NUM_THREADS.name()))
                .forEach(given -> solver.setOption(given.name(), given.value()));
        RunOutcome.of(sample, solver, () -> solver.simulate(model.to()));
    }

    private void reportFailure(MemberResult member, Sweep sweep) {
        if (failures++ >= MOST_FAILURES_SHOWN) {
            return;
        }
        double[] values = sweep.values(member.member().index());
        StringJoiner which = new StringJoiner(", ", "", ": ");
        for (int i = 0; i < values.length; i++) {
            which.add(sweep.names().get(i) + "=" + Numbers.exact(values[i]));
        }
        new Failure(which + Failure.of(member.failure().orElseThrow()).message(), Exit.FAILED).report();
    }

    private int summarise(long rows) {
        String counts = statusCounts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        System.err.println("Wrote " + rows + (rows == 1 ? " row to " : " rows to ") + csv + ": " + counts);
        return failures == 0 ? Exit.DONE : Exit.FAILED;
    }
}
