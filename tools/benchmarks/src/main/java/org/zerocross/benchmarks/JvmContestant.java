package org.zerocross.benchmarks;

/** Times a library in this JVM, with whatever that has run before. */
record JvmContestant(Library library) implements Contestant {
    @Override
    public String label() {
        return library.label;
    }

    @Override
    public Solve solve(Workload workload, Model model, String method, double tolerance, double seconds) {
        double[][] state = new double[1][];
        double best = Stopwatch.best(seconds, () -> state[0] = library.solve(model, method, tolerance));
        return new Solve(best, 0, state[0]);
    }

    @Override
    public double rhsSeconds(Workload workload, Model model, double seconds) {
        double[] y = model.getY0();
        double[] yd = new double[y.length];
        // Enough calls between two readings of the clock to hide them.
        int batch = 1 + 10_000 / y.length;
        return Stopwatch.best(seconds, () -> evaluate(model, y, yd, batch)) / batch;
    }

    private static void evaluate(Model model, double[] y, double[] yd, int times) {
        for (int i = 0; i < times; i++) {
            model.computeDerivatives(1, y, yd);
        }
    }
}
