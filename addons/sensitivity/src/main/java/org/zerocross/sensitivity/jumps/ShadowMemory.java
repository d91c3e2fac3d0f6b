package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import org.zerocross.sensitivity.jumps.HandlerCall.Outcome;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.GroupTesting;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Window;

/**
 * The memory of a perturbed run, for a model that stores results where they cannot be differentiated, as in a list.
 * That is harmless in a log. The shadow proves it one: the model must behave alike with either memory.
 */
record ShadowMemory(Memory memory, String field) {
    private static final int RUNGS = 12;

    /** Returns the shadow after an event, from the memory before it. */
    static ShadowMemory cast(HandlerDerivative event, Memory before, String field) {
        double[] arguments = event.map.site.arguments();
        double step = Differences.STEP;
        for (int rung = 0; rung < RUNGS; rung++, step /= Differences.RUNG) {
            Outcome outcome = event.map.call(before, GroupTesting.perturbed(arguments, 0, arguments.length, step));
            if (outcome != null && outcome.takesTheBranchOf(event.base)) {
                event.base.memory().since(outcome.memory()).cells().forEach(Cell::set);
                return new ShadowMemory(before.retake(), field);
            }
        }
        throw new ShadowMemory(before, field).isRead(event.map.site.t());
    }

    /** Checks that the handler and the schedule ignore the shadow. */
    void checkEvent(HandlerDerivative event) {
        Outcome outcome = event.map.call(memory, event.map.site.arguments());
        if (outcome == null
                || outcome.shift() != event.base.shift()
                || !outcome.takesTheBranchOf(event.base)
                || !Arrays.equals(outcome.state().y(), event.base.state().y())
                || !outcome.memory().since(event.base.memory()).cells().isEmpty()) {
            throw isRead(event.map.site.t());
        }
    }

    /** Checks that the right-hand side and the event functions ignore the shadow, and leaves the model without it. */
    void checkFlow(VariedModel model, Window window) {
        memory.restore();
        int shadowed = fingerprint(model, window);
        window.segment.memory().restore();
        if (fingerprint(model, window) != shadowed) {
            throw isRead(window.start);
        }
    }

    private static int fingerprint(VariedModel model, Window window) {
        int hash = 0;
        for (int half = 0; half <= 2 * window.steps(); half++) {
            double t = window.time(half / 2.0);
            double[] y = window.y(t);
            hash = 31 * hash + Arrays.hashCode(model.f(t, y, window.segment.sw()));
            hash = 31 * hash + Arrays.hashCode(model.g(t, y, window.segment.sw()));
        }
        return hash;
    }

    private Refusal isRead(double t) {
        return new Refusal(
                Refusal.Kind.HIDDEN_STATE,
                t,
                "the model reads back a result that it stored in " + (field.isEmpty() ? "an object" : "'" + field + "'")
                        + ", where it cannot be differentiated."
                        + " Keep it in the state, in a double field, or in a double array that exists from the start");
    }
}
