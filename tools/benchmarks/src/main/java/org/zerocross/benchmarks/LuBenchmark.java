package org.zerocross.benchmarks;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.zerocross.solvers.stiff.linear.BandShape;

/** The linear algebra of one stiff step: forming I - c J, factorising it, and solving eight times. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class LuBenchmark {
    @Param("ours")
    String library;

    @Param("real")
    String field;

    @Param("dense 3")
    String matrix;

    private Supplier<double[]> work;

    /** Builds the Jacobian, and checks that the library solves the system. */
    @Setup
    public void prepare() {
        Memory.touchHeap();
        int size = Integer.parseInt(matrix.substring(matrix.indexOf(' ') + 1));
        int width = matrix.startsWith("banded") ? 2 : size - 1;
        BandShape shape = new BandShape(size, width, width);
        SplittableRandom random = new SplittableRandom(1);
        double[][] jacobian = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = shape.firstColumn(i); j <= shape.lastColumn(i); j++) {
                jacobian[i][j] = random.nextDouble(-1, 1) - (i == j ? 2 : 0);
            }
        }
        LinearSystem system =
                new LinearSystem(shape, jacobian, random.doubles(size).toArray());
        work = switch (library + " " + field) {
            case "ours real" -> system.oursReal();
            case "ours complex" -> system.oursComplex();
            case "commons-math real" -> system.commonsMathReal();
            case "commons-math complex" -> system.commonsMathComplex();
            case "ejml real" -> width < size - 1 ? system.ejmlSparse() : system.ejmlReal();
            case "ejml complex" -> system.ejmlComplex();
            default -> throw new IllegalArgumentException("There is no " + field + " LU of " + library);
        };
        double[] expected = (field.equals("real") ? system.oursReal() : system.oursComplex()).get();
        double[] actual = work.get();
        for (int i = 0; i < size; i++) {
            if (!(Math.abs(actual[i] - expected[i]) <= 1e-8)) {
                throw new IllegalStateException(library + " has x" + i + " = " + actual[i] + ", not " + expected[i]);
            }
        }
    }

    /** Returns the real part of the last solution. */
    @Benchmark
    public double[] step() {
        return work.get();
    }
}
