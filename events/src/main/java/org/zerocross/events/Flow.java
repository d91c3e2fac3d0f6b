package org.zerocross.events;

/** The model in its current mode, for what a step's interpolant alone cannot tell. */
public interface Flow {
    /** Writes the state at {@code t}, a time within the step searched last, to {@code y}. */
    void state(double t, double[] y);

    /** Writes the rate at which the state changes to {@code yd}. */
    void slope(double t, double[] y, double[] yd);

    /** Writes every event function to {@code g}. */
    void events(double t, double[] y, double[] g);
}
