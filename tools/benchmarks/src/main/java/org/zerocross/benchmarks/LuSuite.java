package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.linear.SparseLuBenchmark;

/** Our LU factorisations beside those of Commons Math and EJML. */
final class LuSuite implements Suite {
    /** Beyond this size Commons Math takes minutes, and it has no banded or sparse LU. */
    private static final int LARGEST_FOR_COMMONS_MATH = 200;

    @Override
    public String name() {
        return "lu";
    }

    @Override
    public void run(PrintStream out) throws RunnerException {
        try (Table table = new Table(out, "LU and 8 solves", "microseconds", "Commons Math / ours", "EJML / ours")) {
            for (String field : List.of("real", "complex")) {
                for (int size :
                        field.equals("real") ? List.of(3, 20, 200, 500, 2000) : List.of(3, 20, 200, 500, 1000)) {
                    printRow(table, field, "dense", size);
                }
                printRow(table, field, "banded", 300);
            }
            printSparseRow(table);
        }
    }

    static void printSparseRow(Table table) throws RunnerException {
        double ours = Jmh.seconds(SparseLuBenchmark.class, "ours", Map.of(), 3);
        double ejml = Jmh.seconds(SparseLuBenchmark.class, "ejml", Map.of(), 2);
        table.row("real, sparse 20000", 1e6 * ours, Double.NaN, ejml / ours);
    }

    static void printRow(Table table, String field, String kind, int size) throws RunnerException {
        double ours = seconds("ours", field, kind, size);
        boolean small = kind.equals("dense") && size <= LARGEST_FOR_COMMONS_MATH;
        table.row(
                field + ", " + kind + " " + size,
                1e6 * ours,
                small ? seconds("commons-math", field, kind, size) / ours : Double.NaN,
                seconds("ejml", field, kind, size) / ours);
    }

    private static double seconds(String library, String field, String kind, int size) throws RunnerException {
        Map<String, String> parameters = Map.of("library", library, "field", field, "matrix", kind + " " + size);
        return Jmh.seconds(LuBenchmark.class, "step", parameters, size < 1000 ? 5 : 1);
    }
}
