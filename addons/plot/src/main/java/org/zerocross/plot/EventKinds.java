package org.zerocross.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.zerocross.EventInfo;
import org.zerocross.Problem;

/** The names under which an event appears in a legend. */
final class EventKinds {
    /** More event functions than this share one entry. */
    private static final int MOST_NAMED_EVENTS = 5;

    private EventKinds() {}

    static List<String> of(Problem problem, EventInfo event) {
        if (event.isAccumulation()) {
            return List.of("accumulation");
        }
        List<String> kinds = new ArrayList<>();
        if (problem.stateEventCount() <= MOST_NAMED_EVENTS) {
            IntStream.range(0, problem.stateEventCount())
                    .filter(i -> event.state(i) != 0)
                    .forEach(i -> kinds.add(problem.eventName(i)));
        } else if (event.isStateEvent()) {
            kinds.add("state event");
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
        return kinds;
    }
}
