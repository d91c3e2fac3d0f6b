package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.plot.WorkPrecisionPlot;

/** The time to a true error, each method at the tolerance that it needs for that. */
final class PrecisionSuite implements Suite {
    private static final double WANTED = 1e-9;
    private static final Path PICTURE = Path.of("tools", "benchmarks", "target", "work-precision.png");

    @Override
    public String name() {
        return "precision";
    }

    @Override
    public void run(PrintStream out) throws Exception {
        for (Workload workload : List.of(Workload.RIGID, Workload.PLEIADES)) {
            printTimes(out, workload, truth(workload));
        }
        plot(Workload.RIGID).save(PICTURE);
        out.println("Drew " + PICTURE);
    }

    /** The rigid body has a closed form. For the stars, two peers' methods must agree to a tenth of what is wanted. */
    private static double[] truth(Workload workload) {
        Model model = workload.model();
        if (workload == Workload.RIGID) {
            CopolarN exact = JacobiEllipticBuilder.build(0.51).valuesN(model.end);
            return new double[] {exact.sn(), exact.cn(), exact.dn()};
        }
        double[] truth = Library.HIPPARCHUS.solve(model, "Dop853", 1e-16);
        double doubt = distance(truth, Library.COMMONS_MATH.solve(model, "Dopri5", 1e-16));
        if (doubt > 0.1 * WANTED) {
            throw new IllegalStateException("The reference solution is uncertain by " + doubt);
        }
        return truth;
    }

    private static void printTimes(PrintStream out, Workload workload, double[] truth) throws RunnerException {
        double ours = Double.POSITIVE_INFINITY;
        double theirs = Double.POSITIVE_INFINITY;
        try (Table table = new Table(out, workload.label() + " to 1e-9", "tolerance", "microseconds")) {
            for (Library library : Library.values()) {
                for (String method : library.methods) {
                    double tolerance = toleranceFor(library, method, workload, truth);
                    double seconds = SolveBenchmark.seconds(library, workload, History.FRESH, method, tolerance);
                    table.row(library.label + " " + method, tolerance, 1e6 * seconds);
                    ours = library == Library.ZEROCROSS ? Math.min(ours, seconds) : ours;
                    theirs = library == Library.ZEROCROSS ? theirs : Math.min(theirs, seconds);
                }
            }
            table.row("the peers' best / our best", "", theirs / ours);
        }
    }

    /** Returns the loosest of four tolerances a decade that is enough, as are the next two: one alone may be luck. */
    private static double toleranceFor(Library library, String method, Workload workload, double[] truth) {
        int enough = 0;
        for (int quarters = 24; quarters <= 64; quarters++) {
            double[] y = library.solve(workload.model(), method, Math.pow(10, -quarters / 4.0));
            enough = distance(y, truth) <= WANTED ? enough + 1 : 0;
            if (enough == 3) {
                return Math.pow(10, -(quarters - 2) / 4.0);
            }
        }
        throw new IllegalStateException(library.label + " " + method + " never reaches an error of " + WANTED);
    }

    /** A JVM for each of a hundred points would take too long, so these are timed here, one after another. */
    private static WorkPrecisionPlot plot(Workload workload) {
        WorkPrecisionPlot plot = new WorkPrecisionPlot("The rigid body to t = 100", "seconds");
        Model model = workload.model();
        double[] truth = truth(workload);
        Memory.touchHeap();
        for (Library library : Library.values()) {
            for (String method : library.methods) {
                shortestTime(() -> library.solve(model, method, 1e-5), 1);
                shortestTime(() -> library.solve(model, method, Library.TOLERANCE), 1);
                for (int digits = 5; digits <= 13; digits++) {
                    double tolerance = Math.pow(10, -digits);
                    plot.add(
                            library.label + " " + method,
                            distance(library.solve(model, method, tolerance), truth),
                            shortestTime(() -> library.solve(model, method, tolerance), 0.1));
                }
            }
        }
        return plot;
    }

    private static double shortestTime(Runnable solve, double seconds) {
        long shortest = Long.MAX_VALUE;
        long began = System.nanoTime();
        for (long last = began; last - began < 1e9 * seconds; ) {
            solve.run();
            long now = System.nanoTime();
            shortest = Math.min(shortest, now - last);
            last = now;
        }
        return 1e-9 * shortest;
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }
}
