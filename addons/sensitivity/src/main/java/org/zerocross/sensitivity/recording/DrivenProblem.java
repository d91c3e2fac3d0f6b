package org.zerocross.sensitivity.recording;

import org.zerocross.ExplicitProblem;
import org.zerocross.Input;
import org.zerocross.Problem;

/**
 * A problem derived from a model. It has that model's inputs, so that its steps too end at the rows of their tables.
 */
public abstract class DrivenProblem extends ExplicitProblem {
    @SuppressWarnings("this-escape") // Declaring an input calls nothing that can be overridden.
    protected DrivenProblem(Problem model, double[] y0, boolean[] sw0) {
        super(y0, model.getT0(), sw0);
        for (Input given : model.declaredInputs()) {
            input(given.name(), 0).set(given.signal().orElse(null));
        }
    }
}
