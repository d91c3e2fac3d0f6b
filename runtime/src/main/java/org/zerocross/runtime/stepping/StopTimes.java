package org.zerocross.runtime.stepping;

import java.util.Arrays;
import java.util.List;
import org.zerocross.Input;
import org.zerocross.Options;
import org.zerocross.Signal;
import org.zerocross.runtime.setup.Settings;

/** The times at which a step must end: {@code step_t}, {@code jump_t} and the rows of the inputs. */
final class StopTimes {
    private final double direction;
    /** Kept times the direction, so that they ascend. */
    private final double[] steps;

    private final double[] jumps;
    private final List<Input> inputs;
    private final List<Signal> signals;

    StopTimes(Settings settings, List<Input> inputs) {
        this.inputs = inputs;
        signals = signalsOf(inputs);
        direction = settings.direction();
        steps = ascending(settings.get(Options.STEP_T));
        jumps = ascending(settings.get(Options.JUMP_T));
    }

    private double[] ascending(List<Double> times) {
        double[] sorted = new double[times.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[direction > 0 ? i : sorted.length - 1 - i] = key(times.get(i));
        }
        return sorted;
    }

    /** Adding zero turns -0.0 into 0.0, which a binary search would tell apart. */
    private double key(double t) {
        return direction * t + 0.0;
    }

    boolean isEmpty() {
        return steps.length == 0 && jumps.length == 0 && signals.isEmpty();
    }

    /** Returns the first stop after {@code t}, or {@code limit} if that comes first. */
    double next(double t, double limit) {
        double first = Math.min(after(steps, t), after(jumps, t));
        for (int i = 0; i < signals.size(); i++) {
            Signal signal = signals.get(i);
            first = Math.min(first, key(direction > 0 ? signal.breakAfter(t) : signal.breakBefore(t)));
        }
        return first < key(limit) ? direction * first + 0.0 : limit;
    }

    private double after(double[] times, double t) {
        int found = Arrays.binarySearch(times, key(t));
        int index = found >= 0 ? found + 1 : -found - 1;
        return index < times.length ? times[index] : Double.POSITIVE_INFINITY;
    }

    boolean jumpsAt(double t) {
        for (int i = 0; i < signals.size(); i++) {
            if (signals.get(i).jumpsAt(t)) {
                return true;
            }
        }
        return Arrays.binarySearch(jumps, key(t)) >= 0;
    }

    boolean isRowOfInput(double t) {
        for (int i = 0; i < signals.size(); i++) {
            if (signals.get(i).breakAfter(Math.nextDown(t)) == t) {
                return true;
            }
        }
        return false;
    }

    private static List<Signal> signalsOf(List<Input> inputs) {
        return inputs.isEmpty()
                ? List.of()
                : inputs.stream().flatMap(input -> input.signal().stream()).toList();
    }

    boolean fitInputs() {
        return signals.equals(signalsOf(inputs));
    }

    /** A run of single steps has no end, and must only have room for the next. */
    void requireInputsCover(double from, double to) {
        double reach = Double.isInfinite(to) ? Math.nextAfter(from, to) : to;
        for (int i = 0; i < inputs.size(); i++) {
            Signal signal = inputs.get(i).signal().orElse(null);
            if (signal != null && (Math.min(from, reach) < signal.start() || Math.max(from, reach) > signal.end())) {
                throw new IllegalArgumentException(
                        "The table of input '" + inputs.get(i).name() + "' covers t = "
                                + signal.start() + " to " + signal.end() + ", but the run goes from " + from
                                + (Double.isInfinite(to) ? " on" : " to " + to) + ". Add rows, or shorten the run");
            }
        }
    }
}
