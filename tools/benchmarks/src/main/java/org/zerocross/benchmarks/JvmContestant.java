package org.zerocross.benchmarks;

/** Times a library in this JVM, with whatever that has run before. */
record JvmContestant(Library library) implements Contestant {
    @Override
    public String label() {
        return library.label;
    }

    @Override
    public Solve solve(Workload workload, Model model, String method, double tolerance, double seconds) {
        long began = System.nanoTime();
        for (long solves = 1; ; solves++) {
            double[] state = library.solve(model, method, tolerance);
            double elapsed = 1e-9 * (System.nanoTime() - began);
            if (elapsed >= seconds) {
                return new Solve(elapsed / solves, 0, state);
            }
        }
    }

    @Override
    public double rhsSeconds(Workload workload, Model model, double seconds) {
        double[] y = model.getY0();
        double[] yd = new double[y.length];
        // Enough calls between two readings of the clock to hide them.
        int batch = 1 + 10_000 / y.length;
        long began = System.nanoTime();
        for (long calls = batch; ; calls += batch) {
            evaluate(model, y, yd, batch);
            double elapsed = 1e-9 * (System.nanoTime() - began);
            if (elapsed >= seconds) {
                return elapsed / calls;
            }
        }
    }

    private static void evaluate(Model model, double[] y, double[] yd, int times) {
        for (int i = 0; i < times; i++) {
            model.computeDerivatives(1, y, yd);
        }
    }
}
