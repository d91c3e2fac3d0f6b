package org.zerocross.benchmarks;

import java.io.IOException;

/** A library that can solve the workloads, in this JVM or in another process. */
interface Contestant {
    /** What one solve took, and where it ended. The evaluations are 0 if they were not counted. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Solve(double seconds, long evaluations, double[] state) {}

    String label();

    /** Repeats a solve for the given time, at least once, and returns the fastest. */
    Solve solve(Workload workload, Model model, String method, double tolerance, double seconds) throws IOException;

    /** Returns the seconds of one call of the right-hand side, among calls that do not wait for each other. */
    double rhsSeconds(Workload workload, Model model, double seconds) throws IOException;
}
