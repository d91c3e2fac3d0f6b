package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table that is printed row by row, as the measurements come in. */
final class Table implements AutoCloseable {
    /** A third digit is about all that two runs on one machine share. */
    private static final MathContext DIGITS = new MathContext(3);

    private final PrintStream out;

    Table(PrintStream out, String... headings) {
        this.out = out;
        row((Object[]) headings);
        out.println("|---".repeat(headings.length) + "|");
    }

    /** Prints a row. Doubles are rounded, and NaN stands for a figure that was not measured. */
    void row(Object... cells) {
        out.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String text(Object cell) {
        if (!(cell instanceof Double number)) {
            return cell.toString();
        }
        if (!Double.isFinite(number)) {
            return "-";
        }
        return number != 0 && Math.abs(number) < 1e-3
                ? String.format(Locale.ROOT, "%.1e", number)
                : BigDecimal.valueOf(number).round(DIGITS).toPlainString();
    }

    @Override
    public void close() {
        out.println();
    }
}
