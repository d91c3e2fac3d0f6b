package org.zerocross.runtime.loop;

import org.jspecify.annotations.Nullable;
import org.zerocross.Step;
import org.zerocross.runtime.events.StateEvents;
import org.zerocross.runtime.loop.Lifecycle.Stage;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Takes steps one at a time, and can take the last one back. */
final class SingleSteps {
    private record Taken(double from, double to, double error, boolean terminated) implements Step {}

    private final StateEvents stateEvents;
    private final Lifecycle lifecycle;
    private boolean inSequence;
    private @Nullable Runnable undo;

    SingleSteps(StateEvents stateEvents, Lifecycle lifecycle) {
        this.stateEvents = stateEvents;
        this.lifecycle = lifecycle;
    }

    /** Notes that the solver has moved by other means. */
    void endSequence() {
        inSequence = false;
        undo = null;
    }

    /** Takes a step that first tries {@code size}, or the usual size if that is 0. */
    Step take(double size) {
        Run run = lifecycle.openStep(!inSequence);
        Stepping stepping = run.stepping();
        Position position = stepping.position();
        inSequence = true;
        undo = null;
        double from = position.t();
        lifecycle.drive(run, Stage.BEGIN);
        if (run.isDone()) {
            return new Taken(from, from, Double.NaN, true);
        }
        if (size > 0) {
            stepping.propose(size);
        }
        double[] y = position.peek().clone();
        Runnable sides = stateEvents.checkpoint();
        lifecycle.drive(run, Stage.ONE_STEP);
        if (!run.hasHandledEvents()) {
            undo = () -> {
                stepping.undo(from, y);
                sides.run();
            };
        }
        return new Taken(from, position.t(), stepping.error(), position.isTerminated());
    }

    void revert() {
        if (undo == null) {
            throw new IllegalStateException(
                    "There is no step to revert: only the last call of step() can be, and not if it ran a handler");
        }
        undo.run();
        undo = null;
    }
}
