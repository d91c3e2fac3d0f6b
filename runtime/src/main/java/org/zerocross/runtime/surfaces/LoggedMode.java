package org.zerocross.runtime.surfaces;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.zerocross.events.surfaces.Mode;
import org.zerocross.runtime.report.ModeChange;
import org.zerocross.runtime.report.SignedIndices;

/** The mode as far as the event log has told of it. A change that is undone within one instant is never told. */
final class LoggedMode {
    private final Mode mode;
    private final boolean[] sliding;
    private final boolean[] held;

    LoggedMode(Mode mode, int events, int dimension) {
        this.mode = mode;
        sliding = new boolean[events];
        held = new boolean[dimension];
    }

    /** Returns a surface that has been entered or left since the log was last told, or -1. */
    int firstSlideBehind() {
        for (int event = 0; event < sliding.length; event++) {
            if (sliding[event] != mode.slides(event)) {
                return event;
            }
        }
        return -1;
    }

    boolean isBehind() {
        for (int component = 0; component < held.length; component++) {
            if (held[component] != mode.holds(component)) {
                return true;
            }
        }
        return firstSlideBehind() >= 0;
    }

    /** Returns what has changed since the last call. */
    ModeChange catchUp() {
        return isBehind() ? new ModeChange(update(sliding, mode::slides), update(held, mode::holds)) : ModeChange.NONE;
    }

    private static SignedIndices update(boolean[] logged, IntPredicate now) {
        int[] codes = IntStream.range(0, logged.length)
                .filter(i -> logged[i] != now.test(i))
                .map(i -> SignedIndices.code(i, now.test(i)))
                .toArray();
        Arrays.stream(codes).forEach(code -> logged[code / 2] ^= true);
        return new SignedIndices(codes, logged.length);
    }
}
