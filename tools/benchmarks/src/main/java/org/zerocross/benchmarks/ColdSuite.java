package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;

/** What a user waits for who solves once: the first solve of a JVM, and a whole run of the command line. */
public final class ColdSuite implements Suite {
    private static final List<Workload> WORKLOADS =
            List.of(Workload.DECAY, Workload.VAN_DER_POL, Workload.BRUSSELATOR, Workload.FISHER);

    private static final String EXAMPLE = "examples/src/main/java/org/zerocross/examples/BouncingBall.java";
    private static final int STARTS = 5;

    ColdSuite() {}

    /** Takes the names of a {@link Library} and a {@link Workload}, and prints the seconds of one solve. */
    public static void main(String[] words) {
        Model model = Workload.valueOf(words[1]).model();
        long began = System.nanoTime();
        Library.valueOf(words[0]).solve(model, "Dopri5", Library.TOLERANCE);
        System.out.println(1e-9 * (System.nanoTime() - began));
    }

    @Override
    public String name() {
        return "cold";
    }

    @Override
    public void run(PrintStream out) throws IOException, InterruptedException {
        try (Table table = new Table(out, "first solve", "n", "milliseconds", "Commons Math's")) {
            for (Workload workload : WORKLOADS) {
                table.row(
                        workload.label(),
                        workload.model().getDimension(),
                        1e3 * firstSolve(Library.ZEROCROSS, workload),
                        1e3 * firstSolve(Library.COMMONS_MATH, workload));
            }
        }
        // This builds the launcher if need be. The copy that it leaves does not look for changed sources again.
        Programs.output(List.of("./zerocross", "solvers"));
        List<String> command = List.of("target/launcher/bin/zerocross", "run", EXAMPLE, "--to", "3");
        double[] seconds = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            long began = System.nanoTime();
            Programs.output(command);
            seconds[i] = 1e-9 * (System.nanoTime() - began);
        }
        try (Table table = new Table(out, "command", "seconds")) {
            table.row("zerocross run BouncingBall.java --to 3", median(seconds));
        }
    }

    private static double firstSolve(Library library, Workload workload) throws IOException, InterruptedException {
        double[] seconds = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            seconds[i] = Double.parseDouble(
                    Programs.output(Programs.java(ColdSuite.class.getName(), library.name(), workload.name())));
        }
        return median(seconds);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
