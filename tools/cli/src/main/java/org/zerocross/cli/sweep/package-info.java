/** The {@code sweep} command: a simulation and a row of CSV for each set of parameter values. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.sweep;
