package org.zerocross.runtime.events;

import java.util.OptionalDouble;
import org.zerocross.ExplicitProblem;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.stepping.Position;

/** Asks the model for its next time event, and remembers the last so that none fires twice. */
public final class TimeEvents {
    private final ExplicitProblem problem;
    private final Position position;
    private final boolean offered;
    private double last = Double.NaN;

    public TimeEvents(ExplicitProblem problem, ModelCallbacks callbacks, Position position) {
        this.problem = problem;
        this.position = position;
        offered = callbacks.timeEvents();
    }

    /** Returns the time of the next one; if there is none, infinity in the run's direction. */
    public double next(double direction) {
        double never = direction * Double.POSITIVE_INFINITY;
        if (!offered) {
            return never;
        }
        OptionalDouble answer = problem.timeEvents(position.t(), position.y(), position.sw());
        double next = Checks.present("The result of timeEvents", answer).orElse(never);
        if (next == last) {
            throw badTime(next, "has already fired");
        }
        if (!(direction * (next - position.t()) >= 0)) {
            throw badTime(next, Double.isNaN(next) ? "is not a number" : "is in the past");
        }
        return next;
    }

    private IllegalStateException badTime(double time, String fault) {
        return new IllegalStateException("At t = " + position.t() + ", timeEvents of " + problem.name() + " returned "
                + time + ", which " + fault + ". Return a later time, or OptionalDouble.empty()");
    }

    void fire() {
        last = position.t();
    }

    void forget() {
        last = Double.NaN;
    }
}
