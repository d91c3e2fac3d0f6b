package org.zerocross.cli.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Warnings;
import picocli.CommandLine.Option;

/** The mixin that says how a command's tables are read, and the way to read one. */
public final class TableFlags {
    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark in the tables, needed only if a cell such as 1,234 leaves it open.")
    private CellNumbers.@Nullable Mark decimal;

    @Option(
            names = "--label",
            paramLabel = "COLUMN",
            description = "Takes a column of a table as text, although it holds numbers. May be repeated.")
    private List<String> labels = new ArrayList<>();

    private final List<String> labelsFound = new ArrayList<>();
    private final Map<Path, List<String>> expected = new HashMap<>();
    private boolean anyRead;

    /** Notes that a flag reads these names from these files, so that other flags with the same file pass them over. */
    public void expect(List<Path> files, List<String> names) {
        files.forEach(file -> expected.computeIfAbsent(identity(file), first -> new ArrayList<>())
                .addAll(names));
    }

    /** Returns whether two flags name the same file. */
    public static boolean overlap(List<Path> some, List<Path> others) {
        return some.stream()
                .map(TableFlags::identity)
                .anyMatch(others.stream().map(TableFlags::identity).toList()::contains);
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} that names the row and column at fault. */
    public Table read(Path file, Schema schema) {
        List<String> others = expected.getOrDefault(identity(file), List.of());
        Table table = TableReader.read(
                file, new Schema(schema.layout(), schema.noun(), schema.names(), others), decimal, labels);
        anyRead = true;
        labelsFound.addAll(table.labels().keySet());
        Schema declared = new Schema(schema.layout(), "label", labels);
        for (String label : table.labels().keySet()) {
            if (schema.isTimed() && declared.matches(label).isEmpty()) {
                Warnings.print(file + ": the column '" + label + "' holds no numbers and is left out");
            }
        }
        return table;
    }

    /** Refuses a flag that had no table or column to act on. Call it when all tables are read. */
    public void checkUsed() {
        if (decimal != null && !anyRead) {
            throw new IllegalArgumentException("--decimal describes a table, and there is none");
        }
        for (String label : labels) {
            Schema declared = new Schema(Schema.Layout.VALUES, "label", List.of(label));
            if (labelsFound.stream().allMatch(found -> declared.matches(found).isEmpty())) {
                throw new IllegalArgumentException("--label: no table has a column '" + label + "'");
            }
        }
    }
}
