/**
 * A tableau in the form that kernels run: exact text in, rounded sums without zero terms out, with an end slope and an
 * interpolant added where the tableau has none.
 */
package org.zerocross.kernels.scheme;
