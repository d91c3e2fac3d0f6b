package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zerocross.sensitivity.jumps.HandlerCall.Outcome;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.HandlerState;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Refusal;

/**
 * Events at one instant. A perturbation that moves them apart has the handler called for each in turn, in an order that
 * depends on its sign. So there is a derivative only if they move together, or if the order makes no difference.
 */
final class Coincidence {
    /** The events taken one at a time. */
    record Order(List<Jump> jumps, Outcome outcome, double speed) {}

    private final EventSite site;
    private final VariedModel model;
    private final List<Trigger> triggers;
    private final double reach;
    private final List<Jump> timings;
    private final @Nullable Order forwards;
    private final @Nullable Order backwards;

    /** Takes triggers that fire within {@code reach} of the site. */
    Coincidence(EventSite site, List<Trigger> triggers, double reach) {
        this.site = site;
        this.triggers = triggers;
        this.reach = reach;
        model = site.model();
        timings = triggers.stream().map(trigger -> timing(site, trigger)).toList();
        List<Trigger> reversed = new ArrayList<>(triggers);
        Collections.reverse(reversed);
        forwards = canMove() ? separate(triggers) : null;
        backwards = forwards == null ? null : separate(reversed);
    }

    /** Returns a jump that knows how a trigger moves, and nothing of its handler. */
    static Jump timing(EventSite site, Trigger trigger) {
        return new HandlerDerivative(new HandlerCall(site, trigger, List.of())).jump(site.slope());
    }

    List<Jump> timings() {
        return timings;
    }

    boolean canMove() {
        return timings.stream().anyMatch(Jump::canMove);
    }

    /** Returns the events one at a time, if every order ends as {@code joint} does; otherwise null. */
    @Nullable
    List<Jump> separately(Outcome joint) {
        return forwards != null && commute() && endsAs(forwards, joint) ? forwards.jumps() : null;
    }

    private boolean commute() {
        return forwards != null && backwards != null && endsAs(forwards, backwards.outcome());
    }

    private boolean endsAs(Order order, Outcome other) {
        Outcome outcome = order.outcome();
        double[] y = outcome.state().y();
        double allowed = 8 * reach * order.speed() + 1e-12 * Vectors.largest(y);
        return outcome.takesTheBranchOf(other)
                && !outcome.memory().since(other.memory()).branches()
                && Vectors.largest(Vectors.plus(y, -1, other.state().y())) <= allowed;
    }

    /** Returns null if one of the events keeps a later one from happening. */
    private @Nullable Order separate(List<Trigger> order) {
        List<Jump> jumps = new ArrayList<>();
        EventSite at = site;
        double speed = Vectors.largest(site.slope());
        try {
            for (Trigger trigger : order) {
                HandlerDerivative event = new HandlerDerivative(new HandlerCall(at, trigger, List.of(trigger)));
                Outcome outcome = event.base;
                HandlerState state = outcome.state();
                if (Math.abs(outcome.shift()) > 4 * reach) {
                    return null;
                }
                outcome.memory().restore();
                double[] slope =
                        state.terminated() ? new double[model.dimension] : model.f(state.t(), state.y(), state.sw());
                jumps.add(event.jump(slope));
                speed = Math.max(speed, Vectors.largest(slope));
                if (state.terminated() || jumps.size() == order.size()) {
                    return new Order(jumps, outcome, speed);
                }
                Point after = new Point(state.t(), state.y());
                Point last = new Point(site.last().t(), state.y());
                at = EventSite.of(model, after, state.sw(), slope, outcome.memory(), site.scheduled(), last);
            }
        } catch (Refusal laterEventIsLost) {
            return null;
        }
        return null;
    }

    /** Refuses a tangent that moves the events apart, unless they may be separated and both orders agree on it. */
    void check(double[] tangent, boolean separable) {
        if (Transition.moveTogether(timings, tangent) || (separable && commute() && ordersAgree(tangent))) {
            return;
        }
        throw new Refusal(
                Refusal.Kind.COINCIDENCE,
                site.t(),
                triggers.stream().map(trigger -> trigger.describe(model)).collect(Collectors.joining(" and "))
                        + " coincide within the tolerances, a small change would swap them, and their order matters");
    }

    private boolean ordersAgree(double[] tangent) {
        if (forwards == null || backwards == null) {
            return false;
        }
        double[] first = tangent.clone();
        double[] second = tangent.clone();
        forwards.jumps().forEach(jump -> jump.push(first));
        backwards.jumps().forEach(jump -> jump.push(second));
        // The slots about the last event differ with the order, and matter only as the end of the run.
        boolean ends = forwards.outcome().state().terminated();
        double delay = timings.stream()
                .mapToDouble(timing -> Math.abs(timing.delay(tangent)))
                .max()
                .orElse(0);
        for (int slot = 0; slot < first.length; slot++) {
            if (ends || slot < model.dimension || slot >= model.firstCellSlot()) {
                double size = Math.abs(first[slot]) + Math.abs(second[slot]);
                double terms = Math.abs(tangent[slot]) + delay * forwards.speed();
                if (Math.abs(first[slot] - second[slot]) > (1e-6 + 8 * reach / model.duration) * (size + terms)) {
                    return false;
                }
            }
        }
        return true;
    }
}
