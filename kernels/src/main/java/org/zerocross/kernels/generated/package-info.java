/**
 * Writes and loads a kernel for one tableau, dimension and model class. Only this package uses ASM.
 */
package org.zerocross.kernels.generated;
