package org.zerocross.cli.text;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Text in aligned columns. The last cell of a row may be of any length without widening its column. */
public final class AlignedText {
    private final List<List<String>> rows = new ArrayList<>();

    public AlignedText row(String... cells) {
        return row(List.of(cells));
    }

    public AlignedText row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    public void print(PrintStream out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(" ");
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                line.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length()) + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
