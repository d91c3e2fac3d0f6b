/**
 * The kernel that needs no preparation: shared loops for any tableau and dimension. It serves long vectors for good, and
 * others until their model has a generated kernel, whose bits it defines.
 */
package org.zerocross.kernels.loops;
