package org.zerocross.cli.table;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.text.Numbers;

/**
 * Reads a table's numbers, with a decimal point or a decimal comma. Most cells can be read in only one way. One such as
 * 1,234 is read as a decimal if the other cells all use that mark or the delimiter goes with it, and is otherwise
 * refused.
 */
final class CellNumbers {
    /** A decimal mark, with the thousands separators that go with it. */
    enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char symbol;
        private final Pattern form;
        private final Pattern separators;

        Mark(char symbol, char thousands) {
            String separator = "[" + thousands + " '\u2019]";
            String whole = "(?:[1-9]\\d{0,2}(?:" + separator + "\\d{3})+|\\d+)";
            String mark = "[" + symbol + "]";
            this.symbol = symbol;
            this.form =
                    Pattern.compile("[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?");
            this.separators = Pattern.compile(separator);
        }

        /** Returns NaN if the text is no number with this mark. */
        double read(String cell) {
            String text = cell.replace('\u2212', '-');
            if (isPlain(text)) {
                return Double.parseDouble(text.replace(symbol, '.'));
            }
            if (text.length() > LONGEST_NUMBER || !form.matcher(text).matches()) {
                return Double.NaN;
            }
            return Double.parseDouble(separators.matcher(text).replaceAll("").replace(symbol, '.'));
        }

        /** Nearly every cell is digits with a sign and this mark, and needs none of the slower patterns. */
        private boolean isPlain(String text) {
            int mark = text.indexOf(symbol);
            int digits = 0;
            for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
                if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                    digits++;
                } else if (i != mark) {
                    return false;
                }
            }
            return digits > 0 && digits < LONGEST_NUMBER;
        }
    }

    /** One or two such cells may have been typed by anyone. More are a spreadsheet's format of three decimals. */
    private static final int LEAST_FORMATTED_CELLS = 3;

    private static final int LONGEST_NUMBER = 400;
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    private final @Nullable Mark chosen;
    private final char delimiter;
    private final Set<Mark> seen = EnumSet.noneOf(Mark.class);
    private int cellsWithAComma;

    /** Reads by the user's mark, if one was chosen. */
    CellNumbers(@Nullable Mark chosen, char delimiter) {
        this.chosen = chosen;
        this.delimiter = delimiter;
    }

    static boolean looksNumeric(String cell) {
        return !Double.isNaN(Mark.POINT.read(cell)) || !Double.isNaN(Mark.COMMA.read(cell));
    }

    /** Returns whether a cell is empty, or holds what programs write in place of a missing number. */
    static boolean isMissing(String cell) {
        return cell.isEmpty() || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Notes which mark a cell uses. Every cell is shown here before any is read. */
    void observe(String cell) {
        cellsWithAComma += cell.indexOf(',') >= 0 ? 1 : 0;
        for (Mark mark : Mark.values()) {
            if (!seen.contains(mark) && cell.indexOf(mark.symbol) >= 0) {
                Mark other = mark == Mark.POINT ? Mark.COMMA : Mark.POINT;
                if (Double.isNaN(other.read(cell)) && !Double.isNaN(mark.read(cell))) {
                    seen.add(mark);
                }
            }
        }
    }

    /** Returns whether only the semicolons between cells show that their commas are decimal. */
    boolean assumesDecimalCommas() {
        return chosen == null && seen.isEmpty() && delimiter == ';' && cellsWithAComma >= LEAST_FORMATTED_CELLS;
    }

    double read(TableRow row, int column, String name) {
        if (row.cell(column).isEmpty()) {
            throw row.refusal(column, "the cell for " + name + " is empty");
        }
        double value = chosen == null ? infer(row, column) : chosen.read(row.cell(column));
        if (!Double.isFinite(value)) {
            String form = chosen == null
                    ? "such as 0.5 or 1e-8"
                    : "with a decimal " + chosen.name().toLowerCase(Locale.ROOT);
            throw row.refusal(column, name + " is " + row.quote(column) + ", which is not a finite number " + form);
        }
        return value;
    }

    private double infer(TableRow row, int column) {
        String cell = row.cell(column);
        double withPoint = Mark.POINT.read(cell);
        double withComma = Mark.COMMA.read(cell);
        if (Double.isNaN(withPoint)) {
            return withComma;
        }
        if (Double.isNaN(withComma) || withPoint == withComma) {
            return withPoint;
        }
        Mark shown = cell.indexOf('.') >= 0 ? Mark.POINT : Mark.COMMA;
        // Semicolons come from the locales in which a point groups thousands.
        boolean usual = shown == Mark.POINT ? seen.isEmpty() && delimiter != ';' : assumesDecimalCommas();
        if (usual || seen.equals(EnumSet.of(shown))) {
            return shown.read(cell);
        }
        throw row.refusal(
                column,
                row.quote(column) + " is ambiguous. Give --decimal point to read it as " + Numbers.exact(withPoint)
                        + ", or --decimal comma to read it as " + Numbers.exact(withComma));
    }
}
