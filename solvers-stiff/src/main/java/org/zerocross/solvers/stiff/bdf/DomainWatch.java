package org.zerocross.solvers.stiff.bdf;

import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * Says when a step's end may lie outside the model's domain. The corrector never evaluates its last iterate, and to do so
 * in each step would double the cost. Models end where a component or an event function is zero, as under a square root.
 */
final class DomainWatch {
    private final Dynamics dynamics;
    private final double[] gStart;
    private final double[] gEnd;

    private boolean edgeIsNear;
    private boolean endIsNegative;
    private boolean negativePasses;

    DomainWatch(Dynamics dynamics) {
        this.dynamics = dynamics;
        gStart = new double[dynamics.eventCount()];
        gEnd = new double[gStart.length];
    }

    void start(double t, double[] y) {
        edgeIsNear = false;
        if (gStart.length > 0) {
            dynamics.events(t, y, gStart);
        }
    }

    /** Learns that the model was not finite somewhere. */
    void sawEdge() {
        edgeIsNear = true;
    }

    /** Takes the end of a step, and returns whether to evaluate the model there. */
    boolean suspects(double tEnd, double[] end) {
        if (gEnd.length > 0) {
            dynamics.events(tEnd, end, gEnd);
        }
        return goesNegative(end) || edgeIsNear || anySignDiffers(gStart, gEnd);
    }

    /** Once a state with a negative component has passed, waves and noise about zero are spared the evaluation. */
    private boolean goesNegative(double[] y) {
        endIsNegative = false;
        for (int i = 0; i < y.length && !negativePasses; i++) {
            endIsNegative |= y[i] < 0;
        }
        return endIsNegative;
    }

    void accepted() {
        Vectors.copy(gEnd, gStart);
        negativePasses |= endIsNegative;
    }

    private static boolean anySignDiffers(double[] before, double[] after) {
        for (int i = 0; i < before.length; i++) {
            if (before[i] < 0 != after[i] < 0) {
                return true;
            }
        }
        return false;
    }
}
