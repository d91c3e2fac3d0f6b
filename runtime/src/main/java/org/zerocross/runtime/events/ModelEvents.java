package org.zerocross.runtime.events;

import org.zerocross.Problem;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Position;

/**
 * What a solver remembers of a model's events from one run to the next.
 *
 * @param state the event functions
 * @param time the time events
 * @param callbacks which kinds the model has
 */
public record ModelEvents(StateEvents state, TimeEvents time, ModelCallbacks callbacks) {
    public static ModelEvents of(Problem problem, Settings settings, Position position, Reporting reporting) {
        ModelCallbacks callbacks = ModelCallbacks.of(problem);
        return new ModelEvents(
                new StateEvents(problem, settings, position, reporting),
                new TimeEvents(problem, callbacks, position),
                callbacks);
    }

    public boolean any() {
        return state.any() || time.any() || callbacks.stepEvents();
    }

    public void forget() {
        state.forget();
        time.forget();
    }
}
