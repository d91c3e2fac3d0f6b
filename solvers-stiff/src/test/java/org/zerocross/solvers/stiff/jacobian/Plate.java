package org.zerocross.solvers.stiff.jacobian;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Sparsity;

/** The heat equation on a square grid that wraps around, and so has no narrow band. It starts from one mode. */
class Plate extends ExplicitProblem {
    private final int side;
    private final double coupling;

    Plate(int side) {
        super(
                IntStream.range(0, side * side)
                        .mapToDouble(i -> Math.cos(2 * Math.PI * (i % side + Math.floorDiv(i, side)) / side))
                        .toArray(),
                0);
        this.side = side;
        coupling = side * side;
    }

    double[] exact(double t) {
        double rate = 8 * coupling * Math.pow(Math.sin(Math.PI / side), 2);
        return IntStream.range(0, getDimension())
                .mapToDouble(i -> Math.cos(2 * Math.PI * (i % side + Math.floorDiv(i, side)) / side))
                .map(start -> start * Math.exp(-rate * t))
                .toArray();
    }

    /** Visits the entries of the Jacobian. */
    void entries(Jacobian visitor) {
        int size = getDimension();
        for (int i = 0; i < size; i++) {
            int rowStart = i - i % side;
            visitor.set(i, i, -4 * coupling);
            visitor.set(i, (i + side) % size, coupling);
            visitor.set(i, (i + size - side) % size, coupling);
            visitor.set(i, rowStart + (i + 1) % side, coupling);
            visitor.set(i, rowStart + (i + side - 1) % side, coupling);
        }
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        Arrays.fill(yd, 0);
        entries((row, column, value) -> yd[row] += value * y[column]);
    }

    @Override
    public Optional<Sparsity> sparsity() {
        Sparsity.Builder pattern = Sparsity.builder(getDimension());
        entries((row, column, value) -> pattern.add(row, column));
        return Optional.of(pattern.build());
    }
}
