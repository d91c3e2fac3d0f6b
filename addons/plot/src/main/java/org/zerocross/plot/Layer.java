package org.zerocross.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.knowm.xchart.XYSeries;

/**
 * Strokes in the style of a series; a stroke of one point is a mark. The library would draw each segment by itself,
 * which makes a long curve slow and its SVG ten times as large.
 */
record Layer(List<List<Point2D>> strokes, XYSeries style) {
    /** Draws into the area of the picture that the axes' ranges span. */
    void paint(Graphics2D graphics, Axis across, Axis up, Rectangle2D area, int markSize) {
        // By default every vertex is moved to the middle of a pixel, which makes a smooth curve ragged.
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(style.getLineColor());
        Set<Point2D> markedPixels = new HashSet<>();
        for (List<Point2D> stroke : strokes) {
            Path2D path = new Path2D.Double();
            for (Point2D point : stroke) {
                double x = toEighths(area.getMinX() + across.fraction(point.getX()) * area.getWidth());
                double y = toEighths(area.getMaxY() - up.fraction(point.getY()) * area.getHeight());
                if (stroke.size() == 1) {
                    if (markedPixels.add(new Point2D.Double(Math.rint(x), Math.rint(y)))) {
                        style.getMarker().paint(graphics, x, y, markSize);
                    }
                } else if (path.getCurrentPoint() == null) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
            if (stroke.size() > 1) {
                graphics.setStroke(style.getLineStyle());
                graphics.draw(path);
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    }

    /** Eighths of a pixel are fine enough, and short in decimal. */
    private static double toEighths(double pixels) {
        return Math.rint(8 * pixels) / 8;
    }
}
