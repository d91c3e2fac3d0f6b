package org.zerocross.events;

/** How a span is cut into steps. Where the state is dull, a solver's steps grow by a fixed factor after each event. */
enum Steps {
    ONE(1, 1),
    EVEN(0.0137, 1),
    DOUBLING(1e-4, 2),
    SIXFOLD(1e-6, 6),
    TENFOLD(1e-7, 10);

    /** The first step, and the first after each event, as a share of the span. */
    final double firstShare;

    final double growth;

    Steps(double firstShare, double growth) {
        this.firstShare = firstShare;
        this.growth = growth;
    }
}
