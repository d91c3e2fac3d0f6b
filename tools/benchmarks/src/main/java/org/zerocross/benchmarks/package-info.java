/** Timings beside other libraries. {@code tools/benchmarks/run} starts them. */
@NullMarked
package org.zerocross.benchmarks;

import org.jspecify.annotations.NullMarked;
