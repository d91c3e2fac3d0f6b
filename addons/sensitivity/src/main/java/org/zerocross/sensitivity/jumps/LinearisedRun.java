package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.HandlerState;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Segment;
import org.zerocross.sensitivity.recording.Window;

/** A recorded run with all its events differentiated. Both modes are sweeps over it. */
public final class LinearisedRun {
    /** The share of the run within which an event is looked at more closely, to see if it coincides with another. */
    private static final double NEARBY = 1e-3;

    private static final String OUTPUT_TIME = "the start or on an output time";

    public final VariedModel model;

    /** One before each segment, and one after the last. */
    public final List<Transition> transitions = new ArrayList<>();

    private final IdentityHashMap<Segment, ShadowMemory> shadows = new IdentityHashMap<>();
    private final double[] lastFired;
    private double lastImpulse = Double.NaN;
    /** Events that were taken one at a time just before the current segment. */
    private @Nullable Coincidence separated;

    public LinearisedRun(VariedModel model, Memory found) {
        this.model = model;

        lastFired = new double[model.problem.stateEventCount()];
        Arrays.fill(lastFired, Double.NaN);
        List<Segment> segments = model.trajectory.segments;
        transitions.add(start(found, segments.get(0)));
        for (int i = 0; i + 1 < segments.size(); i++) {
            transitions.add(event(segments.get(i), segments.get(i + 1), i == 0));
        }
        transitions.add(end(model.trajectory.lastSegment()));
        segments.forEach(this::requireRepeatable);
    }

    /** Returns whether there is a direction in which the run may have no derivative. */
    public boolean hasConditions() {
        return transitions.stream().anyMatch(transition -> !transition.conditions.isEmpty());
    }

    /** Puts the model as it was in a segment, and hands over its pieces, each after a search for obstacles. */
    public void visit(int index, boolean reversed, Consumer<Window> visitor) {
        Segment segment = model.trajectory.segments.get(index);
        segment.memory().restore();
        ShadowMemory shadow = shadows.get(segment);
        model.trajectory.visit(index, reversed, window -> {
            if (shadow != null) {
                shadow.checkFlow(model, window);
            }
            new NearMisses(model, window).check();
            new HiddenSwitches(model, window).check();
            visitor.accept(window);
        });
    }

    private Transition start(Memory found, Segment first) {
        double[] none = new double[model.dimension];
        EventSite site = EventSite.of(model, first.start(), first.sw(), none, found, Double.NaN, first.start());
        Transition transition = new Transition();
        HandlerDerivative start = replay(new HandlerCall(site, Trigger.START, List.of()), first);
        transition.jumps.add(start.jump(none));
        castShadow(start, null, first);
        transition.conditions.addAll(StartingSides.conditions(model, first, transition.jumps.get(0)));
        return transition;
    }

    private Transition event(Segment before, Segment after, boolean first) {
        EventInfo info = Objects.requireNonNull(before.event());
        EventSite site = EventSite.atEndOf(before, model);
        List<Trigger> firing = firing(info);
        List<Trigger> fired = new ArrayList<>(firing);
        if (fired.size() > 1) {
            fired.remove(Trigger.STEP);
        }
        if (!first
                && before.length() == 0
                && firing.stream().anyMatch(trigger -> trigger.index() >= 0 && !model.surfaces.isSolid(trigger.index()))
                && model.trajectory.setup.get(Options.EVENT_ITERATION)) {
            fired = List.of(Trigger.ITERATION);
        }
        HandlerDerivative event = replay(new HandlerCall(site, fired.get(0), firing), after);
        double[] slopeAfter = slopeAtStartOf(after);
        boolean acts = after.terminal()
                || !Arrays.equals(before.end().y(), after.start().y())
                || !Vectors.agree(site.slope(), slopeAfter, 1e-9);
        if (fired.contains(Trigger.STEP) && (acts || !Arrays.equals(before.sw(), after.sw()))) {
            throw Refusal.ofActingStepEvent(site.t());
        }
        firing.stream().filter(trigger -> trigger.index() >= 0).forEach(t -> lastFired[t.index()] = site.t());

        lastImpulse = info.isImpulse() ? site.t() : lastImpulse;
        Transition transition = new Transition();
        Coincidence earlier = separated;
        separated = null;
        differentiate(event, fired, slopeAfter, transition);
        if (earlier != null && transition.jumps.get(0).dependsOnLastEvent()) {
            transitions.get(transitions.size() - 1).conditions.add(tangent -> earlier.check(tangent, false));
        }
        boolean atAnEnd =
                Math.abs(site.t() - model.outputs.end()) <= event.map.timeBlur() || site.t() == model.outputs.start();
        if (acts && (atAnEnd || model.outputs.hasOneWithin(model.resolution(site.t()), site.t()))) {
            transition.timings.forEach(
                    timing -> requireFixed(timing, event.map.lead, OUTPUT_TIME, site.t(), transition));
        }
        // The slopes before and after the event are read up to two resolutions away, and must see the same input.
        model.inputThatJumps(site.t(), 2 * model.resolution(site.t()))
                .ifPresent(input -> transition.timings.forEach(timing -> requireFixed(
                        timing, event.map.lead, "a jump of input '" + input.name() + "'", site.t(), transition)));
        castShadow(event, shadows.get(before), after);
        return transition;
    }

    private void differentiate(
            HandlerDerivative event, List<Trigger> fired, double[] slopeAfter, Transition transition) {
        EventSite site = event.map.site;
        List<Trigger> all = new ArrayList<>(fired);
        boolean timed = !fired.contains(Trigger.STEP) && !fired.contains(Trigger.ITERATION);
        double reach = timed ? addImminent(site, event.map.timeBlur(), all) : 0;
        Coincidence coincidence = all.size() > 1 ? new Coincidence(site, all, reach) : null;
        // Without a handler's call for all of them, those that did fire cannot be checked one at a time.
        List<Jump> single = coincidence != null && all.equals(fired) ? coincidence.separately(event.base) : null;
        transition.jumps.addAll(single != null ? single : List.of(event.jump(slopeAfter)));
        if (coincidence == null) {
            transition.timings.addAll(transition.jumps);
            return;
        }
        separated = single != null ? coincidence : null;
        transition.timings.addAll(coincidence.timings().subList(0, fired.size()));
        if (coincidence.canMove()) {
            transition.conditions.add(tangent -> coincidence.check(tangent, single != null || fired.size() == 1));
        }
    }

    private Transition end(Segment last) {
        Transition transition = new Transition();
        if (!last.terminal()) {
            EventSite site = EventSite.atEndOf(last, model);
            List<Trigger> imminent = new ArrayList<>();
            addImminent(site, model.resolution(site.t()), imminent);
            imminent.forEach(trigger ->
                    requireFixed(Coincidence.timing(site, trigger), trigger, OUTPUT_TIME, site.t(), transition));
        }
        return transition;
    }

    private List<Trigger> firing(EventInfo info) {
        List<Trigger> triggers = new ArrayList<>();
        if (info.isImpulse()) {
            return List.of(Trigger.IMPULSE);
        }
        if (info.isTimeEvent()) {
            triggers.add(Trigger.TIME);
        }
        for (int i = 0; i < lastFired.length; i++) {
            if (info.state(i) != 0) {
                triggers.add(Trigger.state(i, info.state(i)));
            }
        }
        if (info.isStepEvent()) {
            triggers.add(Trigger.STEP);
        }
        return triggers;
    }

    /** Adds the triggers that cannot be told from ones that fire at the site, and returns how far they may be. */
    private double addImminent(EventSite site, double blur, List<Trigger> triggers) {
        double reach = blur;
        if (Math.abs(site.scheduled() - site.t()) <= blur && !triggers.contains(Trigger.TIME)) {
            triggers.add(Trigger.TIME);
        }
        double impulse = model.trajectory.impulses.next(site.t());
        if (Math.abs(impulse - site.t()) <= blur && impulse != lastImpulse) {
            triggers.add(Trigger.IMPULSE);
        }
        double ahead = model.outputs.direction() * Math.max(NEARBY * model.duration, 2 * blur);
        for (int i = 0; i < lastFired.length; i++) {
            site.enter(site.memory(), site.arguments());
            double now = site.g(i, site.arguments(), 0);
            // The tangent, and not the chord, so that a fast function's later crossings do not count.
            double change = (site.g(i, site.arguments(), ahead * 1e-4) - now) * 1e4;
            Crossing ignored = now > 0 ? Crossing.RISING : Crossing.FALLING;
            if (now * change < 0 && Math.abs(now) <= Math.abs(change) && model.surfaces.crossing(i) != ignored) {
                ZeroSet surface = new ZeroSet(site, i);
                double within = blur + surface.timeBlur();
                if (surface.distance() <= within && !(Math.abs(site.t() - lastFired[i]) <= within)) {
                    triggers.add(Trigger.state(i, now > 0 ? -1 : 1));
                    reach = Math.max(reach, within);
                }
            }
        }
        return reach;
    }

    private void requireFixed(Jump timing, Trigger trigger, String mark, double t, Transition transition) {
        if (timing.canMove()) {
            transition.conditions.add(tangent -> {
                if (timing.delay(tangent) != 0) {
                    throw new Refusal(
                            Refusal.Kind.COINCIDENCE,
                            t,
                            trigger.describe(model) + " falls on " + mark + ", and a small change"
                                    + " would move it to either side. Move that time");
                }
            });
        }
    }

    /** Calls the handler as the run did, and checks that it does the same. */
    private HandlerDerivative replay(HandlerCall map, Segment after) {
        HandlerDerivative event = new HandlerDerivative(map);
        HandlerState state = event.base.state();
        if (state.terminated() != after.terminal()
                || !model.surfaces.agreeInFreeSwitches(state.sw(), after.sw())
                || Math.abs(event.base.shift()) > model.resolution(state.t())
                || (event.base.shift() == 0
                        && !Vectors.agree(state.y(), after.start().y(), 1e-12))) {
            throw HandlerDerivative.notRepeatable(map);
        }
        return event;
    }

    private double[] slopeAtStartOf(Segment segment) {
        if (segment.terminal()) {
            return new double[model.dimension];
        }
        segment.memory().restore();
        double[] heading = model.f(segment.start().t(), segment.start().y(), segment.sw());
        return model.slopeBeside(segment.start(), segment.sw(), heading, model.outputs.direction() * segment.margin());
    }

    private void castShadow(HandlerDerivative event, @Nullable ShadowMemory earlier, Segment after) {
        String field = event.opaque();
        if (earlier != null) {
            earlier.checkEvent(event);
            shadows.put(after, ShadowMemory.cast(event, earlier.memory(), earlier.field()));
        } else if (field != null) {
            shadows.put(after, ShadowMemory.cast(event, event.map.site.memory(), field));
        }
    }

    private void requireRepeatable(Segment segment) {
        segment.memory().restore();
        if (!segment.terminal()
                && !Vectors.agree(
                        model.f(segment.end().t(), segment.end().y(), segment.sw()), segment.endSlope(), 1e-9)) {
            throw new Refusal(
                    Refusal.Kind.HIDDEN_STATE,
                    segment.end().t(),
                    "the rhs gives another result when it is repeated. Only handleEvent, onReset and onStart may"
                            + " change what it reads, and not in static or transient fields");
        }
    }
}
