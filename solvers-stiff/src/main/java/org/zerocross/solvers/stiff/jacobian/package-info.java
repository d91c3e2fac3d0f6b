/** Linearises a problem, from its own Jacobian or by differences, for the matrix that an implicit step solves with. */
package org.zerocross.solvers.stiff.jacobian;
