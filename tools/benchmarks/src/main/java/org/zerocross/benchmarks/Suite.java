package org.zerocross.benchmarks;

import java.io.PrintStream;

/** A group of measurements that prints Markdown tables, and fails if the answers that it times disagree. */
interface Suite {
    String name();

    void run(PrintStream out) throws Exception;
}
