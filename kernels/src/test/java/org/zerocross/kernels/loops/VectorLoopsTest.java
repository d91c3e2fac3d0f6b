package org.zerocross.kernels.loops;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorLoopsTest {
    @Test
    void longVectorsShareLoopsThatShortOnesNeverRun() {
        assertThat(VectorLoops.forLength(VectorLoops.LONG))
                .isSameAs(VectorLoops.forLength(1_000_000))
                .doesNotHaveSameClassAs(VectorLoops.forLength(VectorLoops.LONG - 1));
    }
}
