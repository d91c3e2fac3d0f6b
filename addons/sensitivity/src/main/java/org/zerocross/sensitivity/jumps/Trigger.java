package org.zerocross.sensitivity.jumps;

import java.util.List;
import org.zerocross.EventInfo;

/**
 * One cause of a handler's call, which decides how the time of that call moves.
 *
 * @param index which event function, if it is one
 * @param sign 1 if that function rises, -1 if it falls
 */
record Trigger(Kind kind, int index, int sign) {
    static final Trigger START = new Trigger(Kind.START, -1, 0);
    static final Trigger TIME = new Trigger(Kind.TIME, -1, 0);
    static final Trigger IMPULSE = new Trigger(Kind.IMPULSE, -1, 0);
    static final Trigger STEP = new Trigger(Kind.STEP, -1, 0);
    static final Trigger ITERATION = new Trigger(Kind.ITERATION, -1, 0);

    enum Kind {
        /** The start of the run, where the hooks and the initial values take the handler's place. */
        START,
        STATE,
        TIME,
        /** The next impulses, whose sum takes the handler's place. */
        IMPULSE,
        STEP,
        /** The last handler made an event function jump, so this call moves as that one does. */
        ITERATION
    }

    static Trigger state(int index, int sign) {
        return new Trigger(Kind.STATE, index, sign);
    }

    String describe(VariedModel model) {
        return switch (kind) {
            case START -> "the start";
            case STATE -> "event '" + model.problem.eventName(index) + "'";
            case TIME -> "a time event";
            case IMPULSE -> "an impulse";
            case STEP -> "a step event";
            case ITERATION -> "an iterated event";
        };
    }

    /** What a handler is told when these triggers fire at {@code t}. */
    record Firing(double t, List<Trigger> triggers) implements EventInfo {
        @Override
        public int state(int i) {
            return triggers.stream()
                    .filter(trigger -> trigger.index() == i)
                    .mapToInt(Trigger::sign)
                    .sum();
        }

        @Override
        public boolean isStateEvent() {
            return triggers.stream().anyMatch(trigger -> trigger.kind() == Kind.STATE);
        }

        @Override
        public boolean isTimeEvent() {
            return triggers.contains(TIME);
        }

        @Override
        public boolean isStepEvent() {
            return triggers.contains(STEP);
        }

        @Override
        public boolean isAccumulation() {
            return false;
        }
    }
}
