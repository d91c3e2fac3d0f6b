package org.zerocross.sensitivity.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

class MemoryTest {
    private static final class Diary extends ExplicitProblem {
        final Parameter rate = parameter("rate", 1);
        final double[] levels = {1, 2};
        final List<Double> log = new ArrayList<>(List.of(0.5));
        final Map<String, int[]> tallies = new HashMap<>(Map.of("a", new int[] {1}));
        final AtomicInteger count = new AtomicInteger(3);
        final BitSet flags = new BitSet();
        final StringBuilder text = new StringBuilder("x");
        double last = 7;
        transient int calls;

        Diary() {
            super(new double[1], 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = rate.value();
        }

        String contents() {
            return List.of(
                            rate,
                            Arrays.toString(levels),
                            log,
                            tallies.size(),
                            tallies.get("a")[0],
                            count,
                            flags,
                            text,
                            last)
                    .toString();
        }
    }

    private final Diary diary = new Diary();
    private final Memory before = Memory.of(diary, Void.class);

    @Test
    void allButTransientFieldsComeBack() {
        String contents = diary.contents();
        diary.rate.set(2);
        diary.levels[1] = 0;
        diary.log.add(1.0);
        diary.tallies.get("a")[0]++;
        diary.tallies.put("b", new int[1]);
        diary.count.incrementAndGet();
        diary.flags.set(70);
        diary.text.append('y');
        diary.last = 0;
        diary.calls++;

        before.restore();

        assertThat(diary.contents()).isEqualTo(contents);
        assertThat(diary.calls).isOne();
    }

    @Test
    void changedNumbersAreCellsThatCanBeSet() {
        diary.rate.set(2);
        diary.levels[1] = 3;
        diary.last = 4;
        Memory.Changes changes = before.retake().since(before);
        before.restore();

        changes.cells().forEach(Cell::set);

        assertThat(changes.cells().keySet()).map(Cell::toString).containsExactlyInAnyOrder("rate", "levels", "last");
        assertThat(List.of(diary.rate.value(), diary.levels[1], diary.last)).containsExactly(2.0, 3.0, 4.0);
        assertThat(changes.branches()).isFalse();
        assertThat(changes.opaque()).isNull();
    }

    @Test
    void aCounterIsABranchAndAListIsOpaque() {
        diary.count.incrementAndGet();
        diary.log.set(0, 0.6);

        assertThat(before.retake().since(before)).isEqualTo(new Memory.Changes(Map.of(), true, "log"));
    }
}
