package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.zerocross.Crossing;
import org.zerocross.sensitivity.jumps.HandlerCall.Outcome;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Segment;

/** Leaving zero is no event, so a run that starts on a surface gains one when it starts a little behind it. */
final class StartingSides {
    private StartingSides() {}

    /** Returns a condition on the tangent before {@code start} for each such surface whose event would matter. */
    static List<Consumer<double[]>> conditions(VariedModel model, Segment first, Jump start) {
        List<Consumer<double[]>> conditions = new ArrayList<>();
        if (first.length() == 0) {
            return conditions;
        }
        first.memory().restore();
        Point origin = first.start();
        double[] g = model.g(origin.t(), origin.y(), first.sw());
        EventSite site = EventSite.within(first, origin, model);
        for (int i = 0; i < g.length; i++) {
            ZeroSet surface = g[i] == 0 ? new ZeroSet(site, i) : null;
            if (surface == null || !(matters(site, surface, i, 1) || matters(site, surface, i, -1))) {
                continue;
            }
            String event = Trigger.state(i, 0).describe(model);
            conditions.add(tangent -> {
                double[] started = tangent.clone();
                start.push(started);
                if (surface.isMovedBy(started)) {
                    throw new Refusal(
                            Refusal.Kind.COINCIDENCE,
                            origin.t(),
                            "the function of " + event + " is zero at the start, and a small change would make it"
                                    + " fire. Start beside it, or restrict its crossing");
                }
            });
        }
        return conditions;
    }

    private static boolean matters(EventSite site, ZeroSet surface, int index, int sign) {
        VariedModel model = site.model();
        if (surface.heading() == -sign
                || model.surfaces.crossing(index) == (sign > 0 ? Crossing.FALLING : Crossing.RISING)) {
            return false;
        }
        Outcome outcome =
                new HandlerCall(site, Trigger.STEP, List.of(Trigger.state(index, sign))).call(site.arguments());
        return model.surfaces.selects(index)
                || outcome == null
                || outcome.state().terminated()
                || !Arrays.equals(outcome.state().y(), site.point().y())
                || !Arrays.equals(outcome.state().sw(), site.sw())
                || !Arrays.equals(model.f(site.t(), site.point().y(), site.sw()), site.slope());
    }
}
