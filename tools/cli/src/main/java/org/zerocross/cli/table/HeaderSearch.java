package org.zerocross.cli.table;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the row that names a table's columns, below any title, and with it the file's delimiter. */
final class HeaderSearch {
    /** A header of one column shows no delimiter and gets the first, which leaves decimal commas whole. */
    private static final String DELIMITERS = "\t;,|";

    private static final int MOST_TITLE_ROWS = 1000;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?", Pattern.CASE_INSENSITIVE);

    private final Schema schema;

    HeaderSearch(Schema schema) {
        this.schema = schema;
    }

    /** Of the rows of words above the first values, returns the last that has the most known names. */
    TableRow find(String text) {
        List<String> lines = text.lines().limit(MOST_TITLE_ROWS).toList();
        String delimiters = DELIMITERS;
        TableRow best = null;
        for (int i = 0; i < lines.size(); i++) {
            Matcher hint = EXCEL_HINT.matcher(lines.get(i));
            if (hint.matches() && DELIMITERS.contains(hint.group(1))) {
                delimiters = hint.group(1);
                continue;
            }
            if (best != null && givesValues(TableRow.split(i + 1, lines.get(i), best.delimiter()), best)) {
                return best;
            }
            TableRow row = split(i + 1, lines.get(i), delimiters);
            if (row.isBlank()) {
                continue;
            }
            if (!row.hasNumber()) {
                best = best == null || isBetter(row, best) ? row : best;
            } else if (row.filledCells().stream().allMatch(CellNumbers::looksNumeric)) {
                if (best == null) {
                    throw row.refusal(0, "values come before any header. " + schema.expectation());
                }
                return best;
            } else if (!schema.isTimed()) {
                refuseAssignment(row);
            }
        }
        if (best == null) {
            throw new IllegalArgumentException(
                    (text.isBlank() ? "it is empty. " : "it has no header. ") + schema.expectation());
        }
        return best;
    }

    /** A cell such as "5 kg" is a faulty value, and no heading. */
    private boolean isBetter(TableRow row, TableRow above) {
        return known(row) == 0
                ? known(above) == 0 && row.filledCells().stream().noneMatch(cell -> Character.isDigit(cell.charAt(0)))
                : known(row) >= known(above);
    }

    private boolean givesValues(TableRow row, TableRow header) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> CellNumbers.looksNumeric(row.cell(column)) && isKnown(header.cell(column)));
    }

    /** Skipping "gravity,9.81" as a title would run a sweep with another gravity than the file shows. */
    private void refuseAssignment(TableRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (isKnown(row.cell(column)) && CellNumbers.looksNumeric(row.cell(column + 1))) {
                throw row.refusal(column + 1, "a value stands beside a name. Give each name a column of its own");
            }
        }
    }

    private TableRow split(int number, String line, String delimiters) {
        return delimiters
                .chars()
                .mapToObj(delimiter -> TableRow.split(number, line, (char) delimiter))
                .max(Comparator.comparingLong(this::known)
                        .thenComparingInt(row -> row.cells().size()))
                .orElseThrow();
    }

    private long known(TableRow row) {
        return row.cells().stream().filter(this::isKnown).count();
    }

    private boolean isKnown(String cell) {
        return !cell.isEmpty() && !schema.matches(cell).isEmpty();
    }
}
