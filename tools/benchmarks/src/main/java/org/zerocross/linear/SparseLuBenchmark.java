package org.zerocross.linear;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One factorisation and eight solves for two species on a grid of 100 by 100 that wraps around, with both libraries in
 * our order. It lies in this package to reach EJML's side of {@link SparseLu}.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SparseLuBenchmark {
    private static final int SIDE = 100;
    private static final int SIZE = 2 * SIDE * SIDE;
    private static final int SOLVES = 8;

    private final double[] x = new double[SIZE];
    private double[] values;
    private SparseLu ours;
    private PivotingLu ejml;

    /** Builds a matrix whose rows each sum to 1. */
    @Setup
    public void prepare() {
        SparsePattern.Builder builder = SparsePattern.builder(SIZE);
        for (int i = 0; i < SIZE; i++) {
            int east = i - i % (2 * SIDE) + (i + 2) % (2 * SIDE);
            int south = (i + 2 * SIDE) % SIZE;
            builder.add(i, i)
                    .add(i, i ^ 1)
                    .add(i, east)
                    .add(east, i)
                    .add(i, south)
                    .add(south, i);
        }
        SparsePattern pattern = builder.build();
        values = new double[pattern.entries()];
        Arrays.fill(values, -1);
        for (int i = 0; i < SIZE; i++) {
            values[pattern.indexOf(i, i)] = 6;
        }
        ours = new SparseLu(pattern);
        ejml = new PivotingLu(new Arrangement(pattern, IntStream.range(0, SIZE).toArray()));
    }

    /** Includes the trial of the factors. */
    @Benchmark
    public double[] ours() {
        ours.factorise(values);
        return solveBy(ours::solve);
    }

    /** Includes the search for pivots, which cannot be turned off. */
    @Benchmark
    public double[] ejml() {
        ejml.factorise(values);
        return solveBy(ejml::solve);
    }

    private double[] solveBy(Consumer<double[]> solver) {
        for (int solve = 0; solve < SOLVES; solve++) {
            Arrays.fill(x, 1);
            solver.accept(x);
        }
        if (!(Math.abs(x[0] - 1) < 1e-10)) {
            throw new IllegalStateException("x0 is " + x[0] + ", not 1");
        }
        return x;
    }
}
