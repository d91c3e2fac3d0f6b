/** Matrices and their LU factors. Nothing here knows of steps or of methods. */
package org.zerocross.solvers.stiff.linear;
