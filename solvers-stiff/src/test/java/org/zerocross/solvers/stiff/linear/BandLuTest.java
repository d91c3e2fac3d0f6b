package org.zerocross.solvers.stiff.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandLuTest {
    /** Entries far above 1 leave the diagonal no advantage, so rows are exchanged throughout. */
    @ParameterizedTest
    @CsvSource({
        "1,0,0",
        "2,1,1",
        "9,0,0",
        "5,0,3",
        "5,3,0",
        "12,1,1",
        "30,2,5",
        "30,5,2",
        "30,29,1",
        "30,29,29",
        "80,14,9",
        "40,39,39"
    })
    void solutionsSatisfyTheirSystems(int size, int lower, int upper) {
        SplittableRandom random = new SplittableRandom(size + lower);
        BandShape shape = new BandShape(size, lower, upper);
        BandMatrix matrix = new BandMatrix(shape);
        RealBandLu real = new RealBandLu(shape);
        ComplexBandLu complex = new ComplexBandLu(shape);
        for (int trial = 0; trial < 20; trial++) {
            double[][] entries = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = Math.max(0, i - lower); j <= Math.min(size - 1, i + upper); j++) {
                    entries[i][j] = random.nextDouble(-10, 10);
                    matrix.set(i, j, entries[i][j]);
                }
            }
            double[] b = random.doubles(size).toArray();
            double[] x = b.clone();
            double[] re = b.clone();
            double[] im = new double[size];

            assertThat(real.factorise(2, null, matrix)).isEqualTo(-1);
            assertThat(complex.factorise(2, 3, null, matrix)).isEqualTo(-1);
            real.solve(x);
            complex.solve(re, im);

            for (int i = 0; i < size; i++) {
                double jRe = Vectors.dot(entries[i], 0, re, 0, size);
                double jIm = Vectors.dot(entries[i], 0, im, 0, size);
                assertThat(x[i] - 2 * Vectors.dot(entries[i], 0, x, 0, size)).isCloseTo(b[i], within(1e-8));
                assertThat(re[i] - 2 * jRe + 3 * jIm).isCloseTo(b[i], within(1e-8));
                assertThat(im[i] - 2 * jIm - 3 * jRe).isCloseTo(0, within(1e-8));
            }
        }
    }

    @Test
    void aSingularColumnIsNamed() {
        BandShape shape = new BandShape(3, 1, 1);
        BandMatrix matrix = new BandMatrix(shape);
        matrix.set(1, 1, 0.5);

        assertThat(new RealBandLu(shape).factorise(2, null, matrix)).isOne();
        assertThat(new ComplexBandLu(shape).factorise(2, 0, null, matrix)).isOne();
    }
}
