package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.zerocross.sensitivity.recording.Refusal;

/** What happens to derivatives between two segments. */
public final class Transition {
    /** One, or one for each of several coinciding events that can be taken in any order. */
    final List<Jump> jumps = new ArrayList<>();
    /** The movement of each trigger that fired. */
    final List<Jump> timings = new ArrayList<>();
    /** Each throws {@link Refusal} for a tangent in whose direction the run has no derivative. */
    final List<Consumer<double[]>> conditions = new ArrayList<>();

    /** Carries a tangent across, and returns the derivative of the event's time, or NaN if it has none. */
    public double push(double[] tangent) {
        conditions.forEach(condition -> condition.accept(tangent));
        boolean together = moveTogether(timings, tangent);
        double delay = timings.isEmpty() ? 0 : timings.get(0).delay(tangent);
        jumps.forEach(jump -> jump.push(tangent));
        return together ? delay : Double.NaN;
    }

    public void pull(double[] adjoint) {
        for (int i = jumps.size() - 1; i >= 0; i--) {
            jumps.get(i).pull(adjoint);
        }
    }

    static boolean moveTogether(List<Jump> timings, double[] tangent) {
        double[] delays =
                timings.stream().mapToDouble(timing -> timing.delay(tangent)).toArray();
        for (double delay : delays) {
            if (Math.abs(delay - delays[0]) > 1e-5 * Math.abs(delays[0])) {
                return false;
            }
        }
        return true;
    }
}
