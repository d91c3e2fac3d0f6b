package org.zerocross.cli.fit;

/** One column of measurements, without its gaps. A weight multiplies a squared residual. */
@SuppressWarnings("ArrayRecordComponent") // They only pass through.
record Measurements(String name, double[] times, double[] values, double[] weights) {}
