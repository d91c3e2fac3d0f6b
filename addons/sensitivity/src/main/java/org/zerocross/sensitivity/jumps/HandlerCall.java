package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.recording.HandlerState;
import org.zerocross.sensitivity.recording.SurfaceRules;
import org.zerocross.sensitivity.recording.Trajectory;

/**
 * One call of the handler as a function of the arguments. Each perturbed call is made where the perturbed run would
 * make it: at the moved time event, or just past the moved surface; just short of a solid one. So a handler may test
 * what made it fire.
 */
final class HandlerCall {
    /**
     * What a call left behind.
     *
     * @param shift how much later than the site it was made
     */
    record Outcome(double shift, HandlerState state, Memory memory) {
        boolean takesTheBranchOf(Outcome other) {
            return state.terminated() == other.state.terminated() && Arrays.equals(state.sw(), other.state.sw());
        }
    }

    final EventSite site;
    final Trigger lead;
    private final List<Trigger> firing;
    private final @Nullable ZeroSet surface;

    /** Moves with {@code lead}, and tells the handler of {@code firing}. If that is empty, no handler is called. */
    HandlerCall(EventSite site, Trigger lead, List<Trigger> firing) {
        this.site = site;
        this.lead = lead;
        this.firing = firing;
        surface = lead.kind() == Trigger.Kind.STATE ? new ZeroSet(site, lead.index()) : null;
        if (surface != null) {
            surface.requireClean(lead);
        }
    }

    /** Returns how far the event may be from its true time. */
    double timeBlur() {
        return site.model().resolution(site.t()) + (surface == null ? 0 : surface.timeBlur());
    }

    @Nullable
    Outcome call(double[] x) {
        return call(site.memory(), x);
    }

    /** Returns null if the event does not happen with these arguments, or the model refuses them. */
    @Nullable
    Outcome call(Memory memory, double[] x) {
        try {
            return lead.kind() == Trigger.Kind.START ? start(memory, x) : handle(memory, x);
        } catch (RuntimeException outsideItsDomain) {
            return null;
        }
    }

    private Outcome start(Memory memory, double[] x) {
        memory.restore();
        site.model().setCells(x, site.arguments());
        double[] y = Trajectory.start(site.model().problem);
        double[] standing = site.point().y();
        for (int i = 0; i < y.length; i++) {
            y[i] = x[i] + (y[i] - standing[i]);
        }
        return new Outcome(0, new HandlerState(site.t(), y, site.sw()), memory.retake());
    }

    private @Nullable Outcome handle(Memory memory, double[] x) {
        double scheduled = site.enter(memory, x);
        double t = site.t();
        double shift = 0;
        if (surface != null) {
            shift = surface.landing(x, site.model().surfaces.isSolid(lead.index()) ? 1 : lead.sign());
            t += shift;
            // The search may have left traces, such as a count of calls.
            site.enter(memory, x);
        } else if (lead.kind() == Trigger.Kind.TIME) {
            t = scheduled;
            shift = t - site.t();
        } else if (lead.kind() == Trigger.Kind.IMPULSE) {
            t = site.model().trajectory.impulses.next(t);
            shift = t - site.t();
        } else if (lead.kind() == Trigger.Kind.ITERATION) {
            t = x[site.model().lastTimeSlot()];
            shift = t - site.t();
        }
        if (!Double.isFinite(shift)) {
            return null;
        }
        HandlerState state = new HandlerState(t, site.state(x, shift), site.sw().clone());
        if (!firing.isEmpty()) {
            respond(state);
        }
        return new Outcome(shift, state, memory.retake());
    }

    /** Does what the runtime does at an event: it selects switches before the handler, and after any jump of that. */
    private void respond(HandlerState state) {
        VariedModel model = site.model();
        SurfaceRules surfaces = model.surfaces;
        firing.stream()
                .filter(trigger -> trigger.index() >= 0)
                .forEach(trigger -> surfaces.select(trigger.index(), trigger.sign() > 0, state.sw()));
        int[] selecting = IntStream.range(0, model.problem.stateEventCount())
                .filter(surfaces::selects)
                .toArray();
        double[] before = selecting.length == 0 ? new double[0] : model.g(state.t(), state.y(), state.sw());
        if (firing.contains(Trigger.IMPULSE)) {
            model.trajectory.impulses.add(state.t(), state.y());
        } else {
            surfaces.handle(state, new Trigger.Firing(state.t(), firing));
        }
        double[] after = selecting.length == 0 ? before : model.g(state.t(), state.y(), state.sw());
        for (int event : selecting) {
            if (after[event] != before[event]) {
                surfaces.select(event, after[event] > 0, state.sw());
            }
        }
    }
}
