package org.zerocross.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLuTest {
    private record Matrix(SparsePattern pattern, double[] values) {
        static Matrix of(double[][] dense) {
            SparsePattern.Builder builder = SparsePattern.builder(dense.length);
            List<Double> values = new ArrayList<>();
            for (int j = 0; j < dense.length; j++) {
                for (int i = 0; i < dense.length; i++) {
                    if (dense[i][j] != 0) {
                        builder.add(i, j);
                        values.add(dense[i][j]);
                    }
                }
            }
            return new Matrix(
                    builder.build(), values.stream().mapToDouble(v -> v).toArray());
        }

        void assertSolvedBy(SparseLu lu) {
            double[] x = new Random(1).doubles(pattern.size(), -1, 1).toArray();
            double[] b = new double[x.length];
            pattern.multiply(values, x, b);

            assertThat(lu.factorise(values)).isEqualTo(-1);
            lu.solve(b);

            assertThat(b).containsExactly(x, within(1e-6));
        }
    }

    /** Each has a permutation among its entries, and so is regular. The rows' units differ by up to 16 decades. */
    @Test
    void solvesRandomSystemsWhateverTheOrderAndScaleOfTheirEquations() {
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + random.nextInt(60);
            List<Integer> columns =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(columns, random);
            double[][] dense = new double[size][size];
            for (int i = 0; i < size; i++) {
                double unit = Math.pow(10, random.nextInt(-8, 9));
                for (int k = random.nextInt(6); k > 0; k--) {
                    dense[i][random.nextInt(size)] = unit * random.nextDouble(-1, 1);
                }
                dense[i][trial % 2 == 0 ? i : columns.get(i)] = unit * random.nextDouble(0.5, 1);
            }
            Matrix matrix = Matrix.of(dense);
            matrix.assertSolvedBy(new SparseLu(matrix.pattern()));
        }
    }

    @Test
    void choosesNewPivotsWhenTheOldOnesVanish() {
        Matrix first = Matrix.of(new double[][] {{1, 1e-20}, {1e-20, 1}});
        SparseLu lu = new SparseLu(first.pattern());

        first.assertSolvedBy(lu);
        Matrix.of(new double[][] {{1e-20, 1}, {1, 1e-20}}).assertSolvedBy(lu);
        first.assertSolvedBy(lu);
    }

    /** The diagonal is the heaviest, but every leading block of two is singular. */
    @Test
    void exchangesRowsWhereNoFixedPivotsWillDo() {
        Matrix cancelling = Matrix.of(new double[][] {{1, 1, -1}, {1, 1, 1}, {-1, 1, 1}});
        Matrix everyPair = Matrix.of(new double[][] {{1, 1, 1}, {1, 1, -1}, {1, -1, 1}});
        SparseLu lu = new SparseLu(cancelling.pattern());

        cancelling.assertSolvedBy(lu);
        everyPair.assertSolvedBy(lu);
        Matrix.of(new double[][] {{4, 1, 1}, {1, 4, 1}, {1, 1, 4}}).assertSolvedBy(lu);
    }

    @Test
    void reportsWhatIsSingularOrNotFinite() {
        assertThat(factorise(new double[][] {{1, 0, 0}, {1, 0, 0}, {1, 0, 1}})).isOne();
        assertThat(factorise(new double[][] {{1, 2}, {2, 4}})).isNotNegative();
        assertThat(factorise(new double[][] {{1, 0}, {0, Double.NaN}})).isOne();
    }

    private static int factorise(double[][] dense) {
        Matrix matrix = Matrix.of(dense);
        return new SparseLu(matrix.pattern()).factorise(matrix.values());
    }

    /** George's nested dissection, the best order known for a grid of side k, gives L 31/4 k^2 log2 k entries. */
    @ParameterizedTest
    @ValueSource(ints = {50, 200})
    void theFactorsOfAGridGrowNearlyLinearly(int side) {
        SparsePattern.Builder grid = SparsePattern.builder(side * side);
        for (int i = 0; i < side * side; i++) {
            grid.add(i, i).add(i, i % side > 0 ? i - 1 : i).add(i, i >= side ? i - side : i);
        }

        assertThat(factorEntries(grid.build()) / 2.0).isLessThan(7.75 * side * side * Math.log(side) / Math.log(2));
    }

    @Test
    void aFullRowAndColumnCauseNoFill() {
        int size = 20_000;
        SparsePattern.Builder arrow = SparsePattern.builder(size);
        for (int i = 0; i < size; i++) {
            arrow.add(i, i).add(0, i).add(i, 0);
        }

        assertThat(factorEntries(arrow.build())).isEqualTo(3 * size - 2);
    }

    private static int factorEntries(SparsePattern pattern) {
        int[] diagonal = IntStream.range(0, pattern.size()).toArray();
        return new FrontalLu(new Arrangement(pattern, diagonal)).entries();
    }
}
