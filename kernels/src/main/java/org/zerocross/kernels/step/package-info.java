/**
 * What all kernels share: the vectors of one stepper, the weights of its errors, and the operations that a kernel
 * performs on them.
 */
package org.zerocross.kernels.step;
