package org.zerocross.commonsmath;

import java.io.Serializable;

/** An immutable copy of the solution in one step, which may also be evaluated a little outside it. */
interface StepCurve extends Serializable {
    /** Writes the state and its derivative at a time. */
    void evaluate(double t, double[] y, double[] yd);
}
