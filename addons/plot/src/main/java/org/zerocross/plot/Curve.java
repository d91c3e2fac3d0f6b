package org.zerocross.plot;

import java.util.LinkedHashMap;
import java.util.Map;

/** One quantity against time or against another: its path, its jumps, its events and its measured values. */
final class Curve {
    final String name;
    final Line flow = new Line();
    final Line jumps = new Line();
    final Map<String, Marks> events = new LinkedHashMap<>();
    final Points measured = new Points();

    private final boolean overTime;
    private Range across = Range.EMPTY;
    private Range up = Range.EMPTY;
    private double x = Double.NaN;
    private double y = Double.NaN;

    Curve(String name, boolean overTime) {
        this.name = name;
        this.overTime = overTime;
    }

    /** Goes on to a point, by a jump if no time has passed. One that is not finite leaves a gap. */
    void extend(double toX, double toY, boolean atOnce) {
        if (isFinite(toX, toY)) {
            include(toX, toY);
            if (isFinite(x, y) && (toX != x || toY != y)) {
                (atOnce ? jumps : flow).add(x, y, toX, toY);
            }
        }
        x = toX;
        y = toY;
    }

    /** Marks the last point. */
    void mark(String kind) {
        if (isFinite(x, y)) {
            events.computeIfAbsent(kind, unused -> new Marks(overTime)).add(x, y);
        }
    }

    void addMeasured(double t, double value) {
        if (isFinite(t, value)) {
            include(t, value);
            measured.add(t, value, false);
        }
    }

    Range across() {
        return across;
    }

    Range up() {
        return up;
    }

    private void include(double newX, double newY) {
        if (!across.contains(newX)) {
            across = across.union(new Range(newX, newX));
        }
        if (!up.contains(newY)) {
            up = up.union(new Range(newY, newY));
        }
    }

    private static boolean isFinite(double a, double b) {
        return Double.isFinite(a) && Double.isFinite(b);
    }
}
