package org.zerocross.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One line of a CSV file as trimmed cells. Rows count from 1 and include blank ones, as in a spreadsheet. */
record TableRow(int number, char delimiter, List<String> cells) {
    private static final int LONGEST_QUOTATION = 40;

    static TableRow of(int number, char delimiter, String[] cells) {
        Arrays.setAll(cells, i -> trim(cells[i]));
        return new TableRow(number, delimiter, Arrays.asList(cells));
    }

    /** Splits a line by itself, so that a stray quote in a title cannot swallow the table. */
    static TableRow split(int number, String line, char delimiter) {
        if (line.indexOf('"') >= 0) {
            try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
                return of(number, delimiter, parser.getRecords().get(0).values());
            } catch (IOException | UncheckedIOException strayQuote) {
                // The quote stays in its cell.
            }
        }
        return of(number, delimiter, line.split(Pattern.quote(String.valueOf(delimiter)), -1));
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
    }

    boolean isBlank() {
        return cells.stream().allMatch(String::isEmpty);
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(CellNumbers::looksNumeric);
    }

    List<String> filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Returns a cell, which is empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns a cell as a message shows it. */
    String quote(int column) {
        return quote(cell(column));
    }

    static String quote(String text) {
        String cell = text.replaceAll("\\p{Cc}", " ");
        return "'" + (cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "..." : cell) + "'";
    }

    IllegalArgumentException refusal(int column, String reason) {
        return new IllegalArgumentException("row " + number + ", column " + (column + 1) + ": " + reason);
    }
}
