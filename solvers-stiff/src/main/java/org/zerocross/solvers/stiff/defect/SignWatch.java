package org.zerocross.solvers.stiff.defect;

/** Tells whether any event function has reached or passed zero since a given point. */
public final class SignWatch {
    private final Dynamics dynamics;
    private final double[] gFrom;
    private final double[] g;

    public SignWatch(Dynamics dynamics) {
        this.dynamics = dynamics;
        gFrom = new double[dynamics.eventCount()];
        g = new double[gFrom.length];
    }

    public void startAt(double t, double[] y) {
        if (g.length > 0) {
            dynamics.events(t, y, gFrom);
        }
    }

    public boolean hasCrossed(double t, double[] y) {
        if (g.length > 0) {
            dynamics.events(t, y, g);
        }
        for (int k = 0; k < g.length; k++) {
            if (gFrom[k] != 0 && g[k] * Math.signum(gFrom[k]) <= 0) {
                return true;
            }
        }
        return false;
    }
}
