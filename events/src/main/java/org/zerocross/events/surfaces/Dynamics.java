package org.zerocross.events.surfaces;

/** The model as its author wrote it, and the times at which it may be called. */
public interface Dynamics {
    void rhs(double t, double[] y, boolean[] sw, double[] yd);

    void events(double t, double[] y, boolean[] sw, double[] g);

    /** Returns 1, or -1 for a run towards earlier times. */
    double direction();

    /** Returns how far from {@code t} the run goes on. For a run with no end it is a finite guess. */
    double room(double t);

    /** Returns how far from {@code t} the step under way may look, towards later times or earlier ones. */
    double reach(double t, double towards);

    /** Returns whether the stepper may take differences of the slope, for a Jacobian. */
    boolean isDifferenced();
}
