package org.zerocross.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparsePatternTest {
    @Test
    void entriesAreNumberedByColumnAndRowWithoutRepeats() {
        SparsePattern pattern =
                SparsePattern.builder(3).add(2, 2).add(1, 0).add(0, 2).add(1, 0).build();

        assertThat(pattern.entries()).isEqualTo(3);
        assertThat(new int[] {pattern.indexOf(1, 0), pattern.indexOf(0, 2), pattern.indexOf(2, 2)})
                .containsExactly(0, 1, 2);
        assertThat(pattern.indexOf(1, 1)).isNegative();
    }

    @Test
    void groupsHoldEachColumnOnceAndNoRowTwice() {
        Random random = new Random(3);
        for (int size = 1; size < 60; size++) {
            SparsePattern.Builder builder = SparsePattern.builder(size);
            for (int k = 0; k < 3 * size; k++) {
                builder.add(random.nextInt(size), random.nextInt(size));
            }
            SparsePattern pattern = builder.build();

            int[][] groups = pattern.columnGroups();

            assertThat(Arrays.stream(groups)
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, size).toArray());
            for (int[] group : groups) {
                assertThat(Arrays.stream(group)
                                .flatMap(j -> IntStream.range(pattern.start(j), pattern.end(j)))
                                .map(pattern::row))
                        .doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void aTridiagonalPatternNeedsThreeGroups() {
        SparsePattern.Builder builder = SparsePattern.builder(100);
        for (int i = 1; i < 100; i++) {
            builder.add(i, i).add(i - 1, i).add(i, i - 1);
        }

        assertThat(builder.build().columnGroups().length).isEqualTo(3);
    }
}
