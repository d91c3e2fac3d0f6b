package org.zerocross.runtime.events;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.runtime.report.EventLog;

/** One call of the handler. It lists only the functions that fired, since a model may have thousands. */
final class FiredEvent implements EventInfo {
    private final double t;
    private final int count;
    /** In the form of {@link StateEvents#fired}. */
    private final int[] fired;

    private final boolean timeEvent;
    private final boolean stepEvent;
    private final boolean accumulation;

    FiredEvent(double t, StateEvents functions, boolean timeEvent, boolean stepEvent, boolean accumulation) {
        this.t = t;
        this.timeEvent = timeEvent;
        this.stepEvent = stepEvent;
        this.accumulation = accumulation;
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
        return timeEvent;
    }

    @Override
    public boolean isStepEvent() {
        return stepEvent;
    }

    @Override
    public boolean isAccumulation() {
        return accumulation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiredEvent that
                && Double.compare(t, that.t) == 0
                && Arrays.equals(fired, that.fired)
                && timeEvent == that.timeEvent
                && stepEvent == that.stepEvent
                && accumulation == that.accumulation;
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
