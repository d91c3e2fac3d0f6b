package org.zerocross.cli.table;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the row that names a model's parameters, below any title, and with it the file's delimiter. */
final class TableHeader {
    /** A header of one column shows no delimiter and gets the first, which leaves decimal commas whole. */
    private static final String DELIMITERS = "\t;,|";

    private static final int MOST_TITLE_ROWS = 1000;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?", Pattern.CASE_INSENSITIVE);
    private static final Pattern IGNORED_IN_NAMES = Pattern.compile("^#|[\\s_-]");

    private final List<String> parameters;

    TableHeader(List<String> parameters) {
        this.parameters = parameters;
    }

    /** Returns the header, or the row that was most likely meant as one, which {@link #columns} will then refuse. */
    TableRow find(List<String> lines) {
        String delimiters = DELIMITERS;
        TableRow best = null;
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_ROWS); i++) {
            Matcher hint = EXCEL_HINT.matcher(lines.get(i));
            if (hint.matches() && DELIMITERS.contains(hint.group(1))) {
                delimiters = hint.group(1);
                continue;
            }
            TableRow row = split(i + 1, lines.get(i), delimiters);
            if (row.isBlank()) {
                continue;
            }
            boolean found = best != null && known(best) == best.filledCells().size();
            if (holdsValues(row) || (found && known(row) == 0)) {
                return headerAbove(row, best);
            }
            refuseAssignment(row);
            if (best == null || known(row) > 0 || known(best) == 0) {
                best = row;
            }
        }
        if (best == null) {
            throw new IllegalArgumentException("it is empty. " + expectation());
        }
        return best;
    }

    private TableRow headerAbove(TableRow values, @Nullable TableRow best) {
        if (best == null) {
            throw values.refusal(0, "values come before any header. " + expectation());
        }
        return best;
    }

    private boolean holdsValues(TableRow row) {
        return known(row) == 0 && row.filledCells().stream().allMatch(CellNumbers::looksNumeric);
    }

    /** Skipping "gravity,9.81" as a title would run the sweep with another gravity than the file shows. */
    private void refuseAssignment(TableRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (!matches(row.cell(column)).isEmpty() && CellNumbers.looksNumeric(row.cell(column + 1))) {
                throw row.refusal(column + 1, "a value stands beside a name. Give each parameter a column of its own");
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
        return row.filledCells().stream()
                .filter(cell -> !matches(cell).isEmpty())
                .count();
    }

    /** Returns the column of each parameter in the header, from left to right. */
    Map<String, Integer> columns(TableRow header) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (header.cell(column).isEmpty()) {
                continue;
            }
            List<String> names = matches(header.cell(column));
            if (names.isEmpty()) {
                throw header.refusal(column, header.quote(column) + " is not a parameter. " + expectation());
            }
            if (names.size() > 1) {
                throw header.refusal(
                        column,
                        header.quote(column) + " could be " + String.join(" or ", names) + ". Spell it exactly");
            }
            Integer earlier = columns.put(names.get(0), column);
            if (earlier != null) {
                throw header.refusal(column, header.quote(column) + " is already in column " + (earlier + 1));
            }
        }
        return columns;
    }

    private List<String> matches(String cell) {
        if (parameters.contains(cell)) {
            return List.of(cell);
        }
        String wanted = simplify(cell);
        return parameters.stream().filter(name -> simplify(name).equals(wanted)).toList();
    }

    private static String simplify(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return IGNORED_IN_NAMES.matcher(plain).replaceAll("");
    }

    private String expectation() {
        return "The header names some of the model's parameters: " + String.join(", ", parameters);
    }
}
