package org.zerocross.runtime.dae;

/**
 * An equation that does not hold.
 *
 * @param order how often it was differentiated by time
 */
record Violation(int equation, int order, double residual) {}
