package org.zerocross.benchmarks;

/** What a JVM has done before it is timed. Call sites that have seen several classes are no longer inlined. */
enum History {
    FRESH("fresh JVM"),
    USED("used JVM");

    /** Long enough for HotSpot to compile the shared code with all these classes in its profiles. */
    private static final long NANOSECONDS = 1_500_000_000;

    final String label;

    History(String label) {
        this.label = label;
    }

    /** A used JVM has solved twenty problem classes, two of them with events, with every method of the library. */
    void replay(Library library) {
        long began = System.nanoTime();
        while (this == USED && System.nanoTime() - began < NANOSECONDS) {
            for (String method : library.methods) {
                for (Workload workload : Workload.upTo(Workload.LOGISTIC_1E4)) {
                    library.solve(workload.model(), method, 1e-4);
                }
                new Thermostat(100).run(library, method);
            }
            Library.ZEROCROSS.solve(new IdleEvents(1), "Dopri5", 1e-4);
        }
    }
}
