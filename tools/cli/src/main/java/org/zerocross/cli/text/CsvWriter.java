package org.zerocross.cli.text;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV in UTF-8, with exact numbers and with text that a spreadsheet will not run as a formula. */
public final class CsvWriter implements Closeable {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private final CSVPrinter printer;

    /** Replaces the file and writes the header. */
    public CsvWriter(Path file, List<String> header) throws IOException {
        // Not a channel, which an interrupt would close with rows still unwritten.
        printer = new CSVPrinter(new BufferedWriter(new FileWriter(file.toFile(), StandardCharsets.UTF_8)), FORMAT);
        for (String name : header) {
            text(name);
        }
        endRow();
    }

    public CsvWriter text(String cell) throws IOException {
        printer.print(asText(cell));
        return this;
    }

    /** Returns a row of text as it would be written, with its line end. */
    public static String line(List<String> cells) {
        return FORMAT.format(cells.stream().map(CsvWriter::asText).toArray()) + FORMAT.getRecordSeparator();
    }

    private static String asText(String cell) {
        return FORMULA_START.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    public CsvWriter numbers(double... cells) throws IOException {
        for (double cell : cells) {
            printer.print(Numbers.exact(cell));
        }
        return this;
    }

    public CsvWriter count(long cell) throws IOException {
        printer.print(cell);
        return this;
    }

    public void endRow() throws IOException {
        printer.println();
    }

    public void flush() throws IOException {
        printer.flush();
    }

    @Override
    public void close() throws IOException {
        printer.close(true);
    }
}
