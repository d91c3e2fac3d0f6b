/**
 * Pictures of results, as PNG or SVG. A {@link org.zerocross.plot.Plot} says what to draw. A run's points flow into a
 * trace of curves, which keep only what would show, so that memory depends on the picture and not on the run. The curves
 * are grouped into panels, and a figure lays these out and writes the file.
 */
package org.zerocross.plot;
