package org.zerocross.sensitivity.recording;

import java.util.Arrays;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.Problem;
import org.zerocross.SolverState;
import org.zerocross.Surface;

/** What a model's solid and selecting surfaces mean for its events, so that a replay can do as the runtime did. */
public record SurfaceRules(Problem problem) {
    static final String ADVICE = " End the run earlier, or difference whole runs";

    public boolean isSolid(int event) {
        return problem.surface(event).equals(Surface.SOLID);
    }

    public boolean selects(int event) {
        return problem.surface(event).selectedSwitch().isPresent();
    }

    /** Returns the crossings that change the run. A switch is selected also where the handler wants to hear nothing. */
    public Crossing crossing(int event) {
        return selects(event) ? Crossing.BOTH : isSolid(event) ? Crossing.FALLING : problem.crossing(event);
    }

    /** Sets the switch that an event function selects, if there is one. */
    public void select(int event, boolean on, boolean[] sw) {
        problem.surface(event).selectedSwitch().ifPresent(index -> sw[index] = on);
    }

    /** Returns whether two modes agree in the switches that no surface selects. */
    public boolean agreeInFreeSwitches(boolean[] first, boolean[] second) {
        boolean[] a = first.clone();
        boolean[] b = second.clone();
        for (int event = 0; event < problem.stateEventCount(); event++) {
            select(event, false, a);
            select(event, false, b);
        }
        return Arrays.equals(a, b);
    }

    /** Calls the handler, unless the event is only a crossing of which it wants to hear nothing. */
    public void handle(SolverState state, EventInfo event) {
        boolean wanted = event.isTimeEvent() || event.isStepEvent();
        boolean unwanted = false;
        for (int i = 0; i < problem.stateEventCount(); i++) {
            if (event.state(i) != 0) {
                boolean filtered =
                        selects(i) && problem.crossing(i) == (event.state(i) > 0 ? Crossing.FALLING : Crossing.RISING);
                wanted |= !filtered;
                unwanted |= filtered;
            }
        }
        if (wanted && unwanted) {
            throw new Refusal(
                    Refusal.Kind.UNSUPPORTED,
                    event.t(),
                    "an event coincides with a crossing of a selecting surface that crossing() leaves out. Let it return BOTH");
        }
        if (wanted) {
            problem.handleEvent(state, event);
        }
    }

    /** Refuses an entry of the event log that begins a slide. */
    void requireNoSliding(EventInfo event) {
        for (int i = 0; i < problem.stateEventCount(); i++) {
            if (event.sliding(i) > 0) {
                throw new Refusal(
                        Refusal.Kind.UNSUPPORTED,
                        event.t(),
                        "the state begins to slide along '" + problem.eventName(i)
                                + "', and sliding is not differentiated." + ADVICE);
            }
        }
    }
}
