package org.zerocross.runtime.events;

import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.zerocross.Problem;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.stepping.Position;

/** The times that are known ahead: the model's time events and its impulses. None fires twice. */
public final class TimeEvents {
    private final Problem problem;
    private final Position position;
    private final boolean offered;
    private final ImpulseSchedule impulses;
    private double named = Double.NaN;
    private double last = Double.NaN;

    public TimeEvents(Problem problem, ModelCallbacks callbacks, Position position) {
        this.problem = problem;
        this.position = position;
        offered = callbacks.timeEvents();
        impulses = new ImpulseSchedule(problem, position);
    }

    /** Returns the time of the next one; if there is none, infinity in the run's direction. */
    public double next(double direction) {
        named = askModel(direction);
        double impulse = impulses.next(direction);
        return direction * (impulse - named) < 0 ? impulse : named;
    }

    private double askModel(double direction) {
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

    /** Returns whether a time event of the model's is due, and takes it as fired. */
    boolean fire() {
        last = position.t() == named ? named : last;
        return position.t() == named;
    }

    void applyImpulses(double direction, IntConsumer changed) {
        impulses.apply(direction, changed);
    }

    boolean any() {
        return offered || !problem.scheduledImpulses().isEmpty();
    }

    void forget() {
        last = Double.NaN;
        impulses.forget();
    }
}
