package org.zerocross.solvers.stiff.defect;

import java.util.Arrays;

/** The ends of the step under check, and the c of the factors of M - c J that it left. */
final class StepSpan {
    double t0;
    double t1;
    double[] y0 = {};
    double[] y1 = {};
    double c;

    /** Whether equation i has the derivative of component i and no other, so that its defect is that component's. */
    final boolean[] ownsRow;

    StepSpan(int dimension) {
        ownsRow = new boolean[dimension];
        Arrays.fill(ownsRow, true);
    }

    double size() {
        return Math.abs(t1 - t0);
    }
}
