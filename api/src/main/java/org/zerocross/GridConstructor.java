package org.zerocross;

/** Lays out the steps of a run, in place of a fixed size. */
@FunctionalInterface
public interface GridConstructor {
    /** Returns strictly ordered times that begin exactly at {@code from} and end exactly at {@code to}. */
    double[] grid(double from, double to);
}
