package org.zerocross.events;

/**
 * What a handler was seen to do.
 *
 * @param changedState whether it changed y
 * @param changedSwitches whether it changed a switch
 * @param accumulation whether it was the hook for accumulating events
 */
public record HandlerEffect(boolean changedState, boolean changedSwitches, boolean accumulation) {
    private static final HandlerEffect[] ALL = new HandlerEffect[8];

    static {
        for (int bits = 0; bits < ALL.length; bits++) {
            ALL[bits] = new HandlerEffect((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
        }
    }

    /** Returns a shared instance, so that an event allocates none. */
    public static HandlerEffect of(boolean changedState, boolean changedSwitches, boolean accumulation) {
        return ALL[(changedState ? 1 : 0) | (changedSwitches ? 2 : 0) | (accumulation ? 4 : 0)];
    }
}
