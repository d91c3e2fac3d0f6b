package org.zerocross.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A growing sequence of finite points, each of which either begins a stroke or continues one. */
final class Points {
    private double[] xs = new double[16];
    private double[] ys = new double[16];
    private final BitSet joined = new BitSet();
    private int size;

    void add(double x, double y, boolean joinsTheLast) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size] = y;
        joined.set(size++, joinsTheLast);
    }

    int size() {
        return size;
    }

    double x(int point) {
        return xs[point];
    }

    double y(int point) {
        return ys[point];
    }

    Range across() {
        return Range.of(Arrays.copyOf(xs, size));
    }

    Range up() {
        return Range.of(Arrays.copyOf(ys, size));
    }

    /** Returns what shows of the strokes in these axes. */
    List<List<Point2D>> strokes(Axis across, Axis up) {
        Polyline line = new Polyline(across, up);
        for (int i = 0; i < size; i++) {
            if (joined.get(i)) {
                line.lineTo(xs[i], ys[i]);
            } else {
                line.moveTo(xs[i], ys[i]);
            }
        }
        return line.strokes();
    }

    /** Returns each point as a stroke of its own. */
    List<List<Point2D>> dots() {
        List<List<Point2D>> dots = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            dots.add(List.of(new Point2D.Double(xs[i], ys[i])));
        }
        return dots;
    }
}
