package org.zerocross.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.zerocross.EventInfo;
import org.zerocross.Problem;

/** The names under which an event appears in a legend. */
final class EventKinds {
    /** More event functions than this share their entries, and so do more states. */
    private static final int MOST_NAMED = 5;

    private EventKinds() {}

    static List<String> of(Problem problem, EventInfo event) {
        if (event.isAccumulation()) {
            return List.of("accumulation");
        }
        Set<String> kinds = new LinkedHashSet<>();
        int functions = problem.stateEventCount();
        for (int i = 0; i < functions; i++) {
            if (event.sliding(i) != 0) {
                kinds.add((functions <= MOST_NAMED ? problem.eventName(i) + ": " : "")
                        + (event.sliding(i) > 0 ? "sliding begins" : "sliding ends"));
            } else if (event.state(i) != 0) {
                kinds.add(functions <= MOST_NAMED ? problem.eventName(i) : "state event");
            }
        }
        int states = problem.getDimension();
        for (int i = 0; i < states; i++) {
            if (event.held(i) != 0) {
                kinds.add((states <= MOST_NAMED ? problem.stateName(i) + ": " : "")
                        + (event.held(i) > 0 ? "held at a bound" : "released"));
            }
        }
        if (event.isTimeEvent()) {
            kinds.add("time event");
        }
        if (event.isStepEvent()) {
            kinds.add("step event");
        }
        if (event.isImpulse()) {
            kinds.add("impulse");
        }
        return List.copyOf(kinds);
    }
}
