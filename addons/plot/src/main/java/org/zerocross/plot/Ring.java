package org.zerocross.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import org.knowm.xchart.style.markers.Marker;

/** The mark of a measured value. It is hollow, so that the curve shows through and no event looks like it. */
final class Ring extends Marker {
    private static final double RADIUS = 2.5;

    @Override
    public void paint(Graphics2D graphics, double x, double y, int markSize) {
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS));
    }
}
