package org.zerocross.cli.sweep;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.text.CsvWriter;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.ensemble.MemberResult;
import org.zerocross.runtime.ensemble.Sweep;

/**
 * A sweep's CSV. It replaces the file only when there is a row to write, and hands the system whole rows alone, so that
 * a killed sweep does not leave a number cut short.
 */
final class SweepFile implements Closeable {
    private static final int MOST_PENDING_CHARS = 1 << 16;

    private final Path file;
    private final Sweep sweep;
    private final int dimension;
    private final StringBuilder pending;
    private @Nullable OutputStream out;
    private long rows;

    SweepFile(Path file, Sweep sweep, ExplicitProblem problem) {
        this.file = file;
        this.sweep = sweep;
        this.dimension = problem.getDimension();
        this.pending = new StringBuilder(CsvWriter.line(header(sweep.names(), problem)));
    }

    private static List<String> header(List<String> parameters, ExplicitProblem problem) {
        List<String> header = new ArrayList<>(List.of("status", "t"));
        for (int i = 0; i < problem.getDimension(); i++) {
            header.add(problem.stateName(i));
        }
        // A reader that goes by name would take a parameter y0 for the final y0.
        header.addAll(
                0,
                parameters.stream()
                        .map(name -> header.contains(name) ? "param_" + name : name)
                        .toList());
        return header;
    }

    /** Returns a member's row. This is thread-safe, as formatting costs about as much as a small simulation. */
    String format(MemberResult member) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        addAll(row, sweep.values(member.member().index()));
        row.add(member.status().name());
        member.result()
                .ifPresentOrElse(
                        result -> addAll(row.add(Numbers.exact(result.finalTime())), result.finalState()),
                        () -> row.add(",".repeat(dimension)));
        return row.toString();
    }

    private static void addAll(StringJoiner row, double[] numbers) {
        for (double number : numbers) {
            row.add(Numbers.exact(number));
        }
    }

    void add(String row) {
        rows++;
        if (pending.append(row).length() > MOST_PENDING_CHARS) {
            flush();
        }
    }

    long rows() {
        return rows;
    }

    void flush() {
        if (rows == 0 || pending.isEmpty()) {
            return;
        }
        byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.setLength(0);
        try {
            if (out == null) {
                // Not a channel, which an interrupt would close with rows still unwritten.
                out = new FileOutputStream(file.toFile());
            }
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    new IOException("--csv: cannot write " + file + ": " + Failure.describe(e), e));
        }
    }

    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            if (out != null) {
                out.close();
            }
        }
    }
}
