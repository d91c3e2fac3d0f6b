package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.zerocross.plot.WorkPrecisionPlot;

/** The time to a true error, each method at the tolerance that it needs for that. */
final class PrecisionSuite implements Suite {
    private static final double WANTED = 1e-9;
    private static final double WARM_UP_SECONDS = 0.6;
    private static final double SECONDS = 4;
    private static final double SECONDS_A_POINT = 0.04;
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

    private static void printTimes(PrintStream out, Workload workload, double[] truth) {
        record Entry(Library library, String method, double tolerance) {}
        Model model = workload.model();
        List<Entry> entries = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        for (Library library : Library.values()) {
            for (String method : library.methods) {
                double tolerance = toleranceFor(library, method, workload, truth);
                entries.add(new Entry(library, method, tolerance));
                jobs.add(() -> library.solve(model, method, tolerance));
            }
        }
        jobs.forEach(job -> Stopwatch.best(WARM_UP_SECONDS, job));
        double[] seconds = Stopwatch.best(SECONDS, jobs);
        double ours = Double.POSITIVE_INFINITY;
        double theirs = Double.POSITIVE_INFINITY;
        try (Table table = new Table(out, workload.label() + " to 1e-9", "tolerance", "microseconds")) {
            for (int i = 0; i < seconds.length; i++) {
                Entry entry = entries.get(i);
                table.row(entry.library.label + " " + entry.method, entry.tolerance, 1e6 * seconds[i]);
                ours = entry.library == Library.ZEROCROSS ? Math.min(ours, seconds[i]) : ours;
                theirs = entry.library == Library.ZEROCROSS ? theirs : Math.min(theirs, seconds[i]);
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

    /** The methods are warm by now. */
    private static WorkPrecisionPlot plot(Workload workload) {
        WorkPrecisionPlot plot = new WorkPrecisionPlot("The rigid body to t = 100", "seconds");
        Model model = workload.model();
        double[] truth = truth(workload);
        for (Library library : Library.values()) {
            for (String method : library.methods) {
                for (int digits = 5; digits <= 13; digits++) {
                    double tolerance = Math.pow(10, -digits);
                    plot.add(
                            library.label + " " + method,
                            distance(library.solve(model, method, tolerance), truth),
                            Stopwatch.best(SECONDS_A_POINT, () -> library.solve(model, method, tolerance)));
                }
            }
        }
        return plot;
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }
}
