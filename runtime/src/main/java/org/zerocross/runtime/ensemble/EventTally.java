package org.zerocross.runtime.ensemble;

import org.zerocross.EventInfo;
import org.zerocross.RunListener;

/** The number of a member's events and the time of the first, which take no more room for millions of them. */
final class EventTally implements RunListener {
    private long count;
    private double first = Double.NaN;

    @Override
    public void event(EventInfo event) {
        first = count++ == 0 ? event.t() : first;
    }

    long count() {
        return count;
    }

    double first() {
        return first;
    }
}
