package org.zerocross.runtime.stepping;

import org.zerocross.Problem;
import org.zerocross.events.surfaces.Bounds;

/** What stands between a stepper and a model that has surfaces or bounds. */
public interface Confinement {
    /** Returns the problem that the stepper is to solve in the model's place. */
    Problem stepped();

    /** Takes the stepper's errors out of a state in the last step, so that it lies where the model allows. */
    void admit(double t, double[] y);

    /** Returns the bounds as they are now. They hold in any mode. */
    Bounds bounds();
}
