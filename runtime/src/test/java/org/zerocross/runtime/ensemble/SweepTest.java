package org.zerocross.runtime.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.zerocross.testmodels.Decay;

class SweepTest {
    private final Sweep sweep = Sweep.of(Decay::new);

    private static List<double[]> members(Sweep sweep) {
        return LongStream.range(0, sweep.size()).mapToObj(sweep::values).toList();
    }

    private double[] evenly(double from, double to, int count) {
        return members(sweep.varyEvenly("rate", from, to, count)).stream()
                .mapToDouble(values -> values[0])
                .toArray();
    }

    @Test
    void theLastAxisChangesFastest() {
        Sweep grid = sweep.vary("start", 1, 2).vary("rate", 7, 8);

        assertThat(grid.names()).containsExactly("start", "rate");
        assertThat(members(grid))
                .containsExactly(new double[] {1, 7}, new double[] {1, 8}, new double[] {2, 7}, new double[] {2, 8});
        assertThat(sweep.size()).isOne();
    }

    @Test
    void evenSpacingGivesTheDecimalsThatAPersonWouldWrite() {
        assertThat(evenly(0.1, 0.9, 9)).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
        assertThat(evenly(0.3, -0.3, 7)).containsExactly(0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3);
        assertThat(evenly(5, 9, 1)).containsExactly(5);
    }

    @Test
    void evenSpacingHitsAnyEndsWithoutOverflow() {
        assertThat(evenly(Math.E, Math.PI, 1000))
                .startsWith(Math.E)
                .endsWith(Math.PI)
                .isSorted();
        assertThat(evenly(-1e308, 1e308, 3)).containsExactly(-1e308, 0, 1e308);
    }

    @Test
    void aHugeGridIsNeverStored() {
        Sweep grid = sweep.varyEvenly("start", 1, 2e9, 2_000_000_000).varyEvenly("rate", 0, 1, 2_000_000_000);

        assertThat(grid.values(grid.size() - 1)).containsExactly(2e9, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.varyInitialState(List.of(new double[1], new double[1], new double[1])))
                .withMessageContaining("more than");
    }

    @Test
    void laterChangesToTheCallersArraysDoNotReachTheSweep() {
        double[] row = {1, 2};
        Sweep table = sweep.vary(List.of("rate", "start"), List.of(row));
        row[0] = 9;

        assertThat(table.values(0)).containsExactly(1, 2);
    }

    @Test
    void mistakesAreRefusedAtOnce() {
        assertRefused(() -> sweep.vary("rtae", 1), "Did you mean 'rate'");
        assertRefused(() -> sweep.vary("rate", 1).vary("rate", 2), "varied twice");
        assertRefused(() -> sweep.vary("rate"), "at least one value");
        assertRefused(() -> sweep.vary("rate", 1, Double.NaN), "rate[1] must be finite");
        assertRefused(() -> sweep.varyInitialState(List.of(new double[2])), "Row 0 has 2 values, but needs 1");
        Decay shared = new Decay();
        assertRefused(() -> Sweep.of(() -> shared), "a new problem on every call");
    }

    private static void assertRefused(Runnable mistake, String message) {
        assertThatIllegalArgumentException().isThrownBy(mistake::run).withMessageContaining(message);
    }
}
