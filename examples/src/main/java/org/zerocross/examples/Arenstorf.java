package org.zerocross.examples;

import java.util.List;
import org.zerocross.ExplicitProblem;

/**
 * A closed orbit of a satellite about the Earth and the Moon, in the frame that turns with them. The constants are
 * those of Hairer, Norsett and Wanner, Solving Ordinary Differential Equations I, section II.0. Run it for one period
 * with {@code --to 17.0652165601579626 --set rtol=1e-10 --set atol=1e-10}.
 */
public class Arenstorf extends ExplicitProblem {
    private static final double MOON = 0.012277471;
    private static final double EARTH = 1 - MOON;

    public Arenstorf() {
        super(new double[] {0.994, 0, 0, -2.0015851063790824}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        double fromEarth = y[0] + MOON;
        double fromMoon = y[0] - EARTH;
        double earthPull = EARTH / cubedDistance(fromEarth, y[1]);
        double moonPull = MOON / cubedDistance(fromMoon, y[1]);
        yd[0] = y[2];
        yd[1] = y[3];
        yd[2] = y[0] + 2 * y[3] - earthPull * fromEarth - moonPull * fromMoon;
        yd[3] = y[1] - 2 * y[2] - (earthPull + moonPull) * y[1];
    }

    private static double cubedDistance(double dx, double dy) {
        double square = dx * dx + dy * dy;
        return square * Math.sqrt(square);
    }

    @Override
    public String stateName(int component) {
        return List.of("x", "y", "vx", "vy").get(component);
    }
}
