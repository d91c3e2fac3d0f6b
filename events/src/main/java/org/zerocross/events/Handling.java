package org.zerocross.events;

/**
 * What a handler was seen to do.
 *
 * @param changedState whether it changed y
 * @param changedSwitches whether it changed a switch
 * @param accumulation whether it was the hook for accumulating events
 */
public record Handling(boolean changedState, boolean changedSwitches, boolean accumulation) {}
