package org.zerocross.sensitivity.recording;

/** A state at a time. Nobody writes to the array. */
@SuppressWarnings("ArrayRecordComponent")
public record Point(double t, double[] y) {}
