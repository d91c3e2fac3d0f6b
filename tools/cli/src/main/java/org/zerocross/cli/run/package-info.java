/** The {@code run} command: one simulation, and its report. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.run;
