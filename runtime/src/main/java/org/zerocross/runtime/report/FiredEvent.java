package org.zerocross.runtime.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;

/** One entry of the event log. */
public final class FiredEvent implements EventInfo {
    public static final int TIME = 1;
    public static final int STEP = 2;
    public static final int ACCUMULATION = 4;
    public static final int IMPULSE = 8;

    private static final List<String> KINDS = List.of("time event", "step event", "accumulating", "impulse");

    private final double t;
    private final SignedIndices fired;
    private final int kinds;
    private final ModeChange change;

    public FiredEvent(double t, SignedIndices fired, int kinds, ModeChange change) {
        this.t = t;
        this.fired = fired;
        this.kinds = kinds;
        this.change = change;
    }

    /** Returns how many functions and other causes have fired. */
    public int causes() {
        return fired.count() + Integer.bitCount(kinds & (TIME | STEP));
    }

    ModeChange change() {
        return change;
    }

    @Override
    public double t() {
        return t;
    }

    @Override
    public int state(int i) {
        return fired.get(i);
    }

    @Override
    public int sliding(int i) {
        return change.slides().get(i);
    }

    @Override
    public int held(int component) {
        return change.holds().get(component);
    }

    @Override
    public boolean isStateEvent() {
        return fired.count() > 0;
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
                && fired.equals(that.fired)
                && change.equals(that.change)
                && kinds == that.kinds;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(t) + fired.hashCode();
    }

    @Override
    public String toString() {
        return describe(i -> "g" + i, i -> "y" + i);
    }

    String describe(IntFunction<String> eventNames, IntFunction<String> stateNames) {
        List<String> parts = new ArrayList<>();
        fired.indices().forEach(i -> parts.add(eventNames.apply(i) + (state(i) > 0 ? " rising" : " falling")));
        change.slides()
                .indices()
                .forEach(i -> parts.add(eventNames.apply(i) + (sliding(i) > 0 ? " sliding" : " left")));
        change.holds().indices().forEach(i -> parts.add(stateNames.apply(i) + (held(i) > 0 ? " held" : " released")));
        for (int bit = 0; bit < KINDS.size(); bit++) {
            if ((kinds >> bit & 1) != 0) {
                parts.add(KINDS.get(bit));
            }
        }
        return "t = " + t + ": " + String.join(", ", parts);
    }
}
