/**
 * The kernel that needs no preparation: shared loops for any tableau and dimension. It defines the bits that generated
 * kernels must give.
 */
package org.zerocross.kernels.loops;
