package org.zerocross.plot;

import java.awt.geom.Point2D;
import java.util.List;

/**
 * Segments in bounded memory. When they grow many, those are dropped that would not show in axes around them. Later
 * segments can only widen the axes, so nothing is dropped that would have shown in the end.
 */
final class Line {
    /** Half a megabyte, and enough that thinning is rare. */
    private static final int ROOM = 30_000;

    private Points points = new Points();
    private int room = ROOM;

    void add(double fromX, double fromY, double toX, double toY) {
        int last = points.size() - 1;
        if (last < 0 || points.x(last) != fromX || points.y(last) != fromY) {
            points.add(fromX, fromY, false);
        }
        points.add(toX, toY, true);
        if (points.size() > room) {
            thin();
        }
    }

    List<List<Point2D>> strokes(Axis across, Axis up) {
        return points.strokes(across, up);
    }

    private void thin() {
        List<List<Point2D>> strokes = strokes(Axis.around("", points.across()), Axis.around("", points.up()));
        points = new Points();
        for (List<Point2D> stroke : strokes) {
            for (int i = 0; i < stroke.size(); i++) {
                points.add(stroke.get(i).getX(), stroke.get(i).getY(), i > 0);
            }
        }
        room = Math.max(ROOM, 2 * points.size());
    }
}
