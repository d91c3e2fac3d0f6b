package org.zerocross.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;

/** Given functions of time, taken through the locator as the runtime would take them with a handler that does nothing. */
final class Curves implements Trajectory {
    /** One function that fired. */
    record Root(double t, int function, int direction) {}

    final List<Integer> unresolved = new ArrayList<>();
    int calls;

    private final DoubleUnaryOperator[] functions;
    private Crossing filter = Crossing.BOTH;
    private EventDetection rule = EventDetection.ROBUST;

    Curves(DoubleUnaryOperator... functions) {
        this.functions = functions;
    }

    Curves only(Crossing wanted) {
        filter = wanted;
        return this;
    }

    Curves by(EventDetection wanted) {
        rule = wanted;
        return this;
    }

    double[] times(double from, double to, Steps steps) {
        return roots(from, to, steps).stream().mapToDouble(Root::t).toArray();
    }

    List<Root> roots(double from, double to, Steps steps) {
        Crossing[] filters = new Crossing[functions.length];
        Arrays.fill(filters, filter);
        EventLocator locator = new EventLocator(this, filters, rule, at(from));
        List<Root> roots = new ArrayList<>();
        double first = steps.firstShare * (to - from);
        double size = first;
        for (double t = from; t != to; ) {
            double end = Math.abs(size) < Math.abs(to - t) ? t + size : to;
            if (locator.search(t, end, Double.POSITIVE_INFINITY) == Finding.NOTHING) {
                t = end;
                size *= steps.growth;
                continue;
            }
            t = locator.time();
            if (locator.fire()) {
                throw new AssertionError("Events accumulate at " + t);
            }
            for (int i = 0; i < functions.length; i++) {
                if (locator.fired(i) != 0) {
                    roots.add(new Root(t, i, locator.fired(i)));
                }
            }
            locator.handled(t, at(t), HandlerEffect.of(false, false, false));
            size = first;
        }
        return roots;
    }

    private double[] at(double t) {
        return Arrays.stream(functions).mapToDouble(g -> g.applyAsDouble(t)).toArray();
    }

    @Override
    public void evaluate(double t, double[] g) {
        calls++;
        for (int i = 0; i < g.length; i++) {
            g[i] = functions[i].applyAsDouble(t);
        }
    }

    @Override
    public void unresolved(int event, double t) {
        unresolved.add(event);
    }

    @Override
    public double coincidence() {
        return 0;
    }

    @Override
    public boolean isStraight() {
        return false;
    }

    @Override
    public void checkLimits() {}
}
