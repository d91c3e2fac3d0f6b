package org.zerocross.sensitivity;

/** A state at a time. Nobody writes to the array. */
@SuppressWarnings("ArrayRecordComponent")
record Point(double t, double[] y) {}
