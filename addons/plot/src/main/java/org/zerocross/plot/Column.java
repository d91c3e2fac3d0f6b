package org.zerocross.plot;

/** The time or one state, at every point of a {@link Trace}. */
@SuppressWarnings("ArrayRecordComponent") // Columns are large and are never compared.
record Column(String name, double[] values) {}
