package org.zerocross.bseries;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable table of coefficients, in which whatever is not given is zero. */
record Matrix(List<List<Coefficient>> rows) {
    /** Gives the entries of a new matrix. */
    interface Entries {
        Coefficient at(int row, int column);
    }

    static Matrix parse(List<List<String>> rows) {
        return new Matrix(rows.stream()
                .map(row -> row.stream().map(Coefficient::parse).toList())
                .toList());
    }

    static Matrix of(int height, int width, Entries entries) {
        return new Matrix(IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> entries.at(i, j))
                        .toList())
                .toList());
    }

    int height() {
        return rows.size();
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    Coefficient get(int row, int column) {
        return row < height() && column < rows.get(row).size() ? rows.get(row).get(column) : Coefficient.ZERO;
    }

    Matrix with(int row, int column, Coefficient value) {
        return of(height(), Math.max(width(), column + 1), (i, j) -> i == row && j == column ? value : get(i, j));
    }

    Matrix above(Matrix lower) {
        return new Matrix(Stream.concat(rows.stream(), lower.rows.stream()).toList());
    }

    Matrix transposed() {
        return of(width(), height(), (i, j) -> get(j, i));
    }

    Matrix times(Matrix right) {
        return of(height(), right.width(), (i, j) -> {
            Coefficient sum = Coefficient.ZERO.rounded();
            for (int k = 0; k < rows.get(i).size(); k++) {
                sum = sum.plus(get(i, k).rounded().times(right.get(k, j)));
            }
            return sum;
        });
    }

    Stream<Coefficient> entries() {
        return rows.stream().flatMap(List::stream);
    }

    BigInteger commonDenominator() {
        return entries().map(Coefficient::denominator).reduce(BigInteger.ONE, (p, q) -> p.multiply(q.divide(p.gcd(q))));
    }
}
