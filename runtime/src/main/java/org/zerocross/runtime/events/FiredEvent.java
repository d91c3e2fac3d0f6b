package org.zerocross.runtime.events;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.runtime.report.EventLog;

/** One entry of the event log. It lists only the functions that fired, since a model may have thousands. */
final class FiredEvent implements EventInfo {
    static final int TIME = 1;
    static final int STEP = 2;
    static final int ACCUMULATION = 4;
    static final int IMPULSE = 8;

    private final double t;
    private final int count;
    /** In the form of {@link StateEvents#fired}. */
    private final int[] fired;

    private final int kinds;

    FiredEvent(double t, StateEvents functions, int kinds) {
        this.t = t;
        this.kinds = kinds;
        count = functions.count();
        fired = functions.fired();
    }

    int firstFired() {
        return fired[0] / 2;
    }

    @Override
    public double t() {
        return t;
    }

    @Override
    public int state(int i) {
        int found = Arrays.binarySearch(fired, 2 * Objects.checkIndex(i, count));
        if (found >= 0) {
            return -1;
        }
        return -found - 1 < fired.length && fired[-found - 1] == 2 * i + 1 ? 1 : 0;
    }

    @Override
    public boolean isStateEvent() {
        return fired.length > 0;
    }

    @Override
    public boolean isTimeEvent() {
        return (kinds & TIME) != 0;
    }

    @Override
    public boolean isStepEvent() {
        return (kinds & STEP) != 0;
    }

    @Override
    public boolean isAccumulation() {
        return (kinds & ACCUMULATION) != 0;
    }

    @Override
    public boolean isImpulse() {
        return (kinds & IMPULSE) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiredEvent that
                && Double.compare(t, that.t) == 0
                && Arrays.equals(fired, that.fired)
                && kinds == that.kinds;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(t) + Arrays.hashCode(fired);
    }

    @Override
    public String toString() {
        return EventLog.describe(this, count, i -> "g" + i);
    }
}
