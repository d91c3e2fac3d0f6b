/** The {@code compare} command: timed trials of each solver at rising precision, measured against a reference run. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.compare;
