package org.zerocross.cli.text;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text in aligned columns. The last cell of a row may be of any length without widening its column. */
public final class AlignedText {
    private final List<List<String>> rows = new ArrayList<>();
    private int[] widths = {};

    /** Adds a row. */
    public AlignedText row(String... cells) {
        return row(List.of(cells));
    }

    /** Adds a row. */
    public AlignedText row(List<String> cells) {
        rows.add(cells);
        if (widths.length < cells.size()) {
            widths = Arrays.copyOf(widths, cells.size());
        }
        for (int i = 0; i < cells.size() - 1; i++) {
            widths[i] = Math.max(widths[i], cells.get(i).length());
        }
        return this;
    }

    /** Prints and forgets the rows so far. The columns of later rows are at least as wide. */
    public void print(PrintStream out) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(" ");
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                line.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length()) + 2));
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        rows.clear();
        out.print(text);
    }
}
