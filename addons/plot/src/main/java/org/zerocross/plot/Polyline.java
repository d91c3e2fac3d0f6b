package org.zerocross.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A line with gaps, less what would not show. Of successive points in one column of the picture only the ends and the
 * extremes count, and a segment is kept only if it reaches a cell that none before it did. So the size depends on the
 * picture and not on the number of rows, and no spike is lost.
 */
final class Polyline {
    private static final int COLUMNS = 800;
    private static final int ROWS = 500;
    /** Longer paths that cross themselves are slow to draw. */
    private static final int LONGEST_STROKE = 256;

    private final Axis across;
    private final Axis up;
    private final BitSet inked = new BitSet();
    private final List<List<Point2D>> strokes = new ArrayList<>();
    private Point2D pen = new Point2D.Double();
    private boolean penIsDown;
    // Of the points in the pen's column that are not yet drawn.
    private Point2D lowest = pen;
    private Point2D highest = pen;
    private Point2D last = pen;
    private boolean lowestIsLater;

    Polyline(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    void moveTo(double x, double y) {
        finishColumn();
        pen = new Point2D.Double(x, y);
        penIsDown = false;
        beginColumn();
    }

    void lineTo(double x, double y) {
        Point2D point = new Point2D.Double(x, y);
        if (column(point) != column(pen)) {
            finishColumn();
            drawTo(point);
            beginColumn();
        } else if (point.getY() < lowest.getY()) {
            lowest = point;
            lowestIsLater = true;
        } else if (point.getY() > highest.getY()) {
            highest = point;
            lowestIsLater = false;
        }
        last = point;
    }

    /** Returns the unbroken parts. */
    List<List<Point2D>> strokes() {
        finishColumn();
        return strokes;
    }

    private void beginColumn() {
        lowest = pen;
        highest = pen;
        last = pen;
    }

    private void finishColumn() {
        drawTo(lowestIsLater ? highest : lowest);
        drawTo(lowestIsLater ? lowest : highest);
        drawTo(last);
        beginColumn();
    }

    private void drawTo(Point2D point) {
        if (point.equals(pen)) {
            return;
        }
        // A move within one cell inks nothing new, but breaking the line for it would leave a speck of a gap.
        boolean shows = ink(pen, point) || (penIsDown && column(pen) == column(point) && row(pen) == row(point));
        if (shows) {
            if (!penIsDown || strokes.get(strokes.size() - 1).size() == LONGEST_STROKE) {
                strokes.add(new ArrayList<>(List.of(pen)));
            }
            strokes.get(strokes.size() - 1).add(point);
        }
        penIsDown = shows;
        pen = point;
    }

    /** Marks the cells from one point to another, and returns whether any was blank. */
    private boolean ink(Point2D from, Point2D to) {
        int column = column(from);
        int row = row(from);
        int columns = column(to) - column;
        int rows = row(to) - row;
        int steps = Math.max(1, Math.max(Math.abs(columns), Math.abs(rows)));
        boolean anyBlank = false;
        for (int i = 0; i <= steps; i++) {
            int cell = (column + columns * i / steps) * ROWS + row + rows * i / steps;
            if (!inked.get(cell)) {
                inked.set(cell);
                anyBlank = true;
            }
        }
        return anyBlank;
    }

    private int column(Point2D point) {
        return (int) (across.fraction(point.getX()) * (COLUMNS - 1));
    }

    private int row(Point2D point) {
        return (int) (up.fraction(point.getY()) * (ROWS - 1));
    }
}
