/** The Rosenbrock method Rodas5P, which solves linear systems in place of iterating. */
package org.zerocross.solvers.stiff.rosenbrock;
