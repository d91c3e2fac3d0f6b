package org.zerocross.cli.text;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.StandardOutput;

/**
 * Writes CSV in UTF-8. It replaces its file only when there is a row to write, and hands the system whole rows alone, so
 * that a killed process leaves no number cut short. It is thread-safe.
 */
public final class CsvWriter implements Closeable {
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");
    private static final int MOST_PENDING_CHARS = 1 << 16;

    private final Path file;
    private final PrintStream standardOutput;
    private final StringBuilder pending = new StringBuilder();
    private @Nullable OutputStream out;
    private long rows;

    /** Writes to {@code standardOutput} if the file is {@linkplain OutputFile#isStandardOutput named so}. */
    public CsvWriter(Path file, PrintStream standardOutput, List<String> header) {
        this.file = file;
        this.standardOutput = standardOutput;
        pending.append(header.stream().map(CsvWriter::text).collect(Collectors.joining(",", "", "\n")));
    }

    /** Returns a cell that a spreadsheet will read as this text, and not run as a formula. */
    public static String text(String cell) {
        return cell.isEmpty()
                ? ""
                : CSVFormat.DEFAULT.format(FORMULA_START.matcher(cell).lookingAt() ? "'" + cell : cell);
    }

    /** Returns cells that read back as the same doubles. */
    public static String numbers(double[] cells) {
        StringJoiner row = new StringJoiner(",");
        for (double cell : cells) {
            row.add(Numbers.exact(cell));
        }
        return row.toString();
    }

    /** Adds a row of cells from {@link #text} and {@link #numbers}. */
    public synchronized void add(String row) {
        rows++;
        if (pending.append(row).append('\n').length() > MOST_PENDING_CHARS) {
            flush();
        }
    }

    /** Returns the number of rows below the header. */
    public synchronized long rows() {
        return rows;
    }

    /** Writes the rows so far. */
    public synchronized void flush() {
        if (rows == 0 || pending.isEmpty()) {
            return;
        }
        byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.setLength(0);
        if (OutputFile.isStandardOutput(file)) {
            standardOutput.writeBytes(bytes);
            StandardOutput.check(standardOutput);
            return;
        }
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
    public synchronized void close() throws IOException {
        try {
            flush();
        } finally {
            if (out != null) {
                out.close();
            }
        }
    }
}
