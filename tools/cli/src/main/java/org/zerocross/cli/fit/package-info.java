/** The {@code fit} command: parameters from measurements, by least squares. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.fit;
