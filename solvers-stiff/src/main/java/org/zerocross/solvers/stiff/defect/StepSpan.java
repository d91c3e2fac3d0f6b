package org.zerocross.solvers.stiff.defect;

/** The ends of the step under check, and the c of the factors of M - c J that it left. */
final class StepSpan {
    double t0;
    double t1;
    double[] y0 = {};
    double[] y1 = {};
    double c;

    double size() {
        return Math.abs(t1 - t0);
    }
}
