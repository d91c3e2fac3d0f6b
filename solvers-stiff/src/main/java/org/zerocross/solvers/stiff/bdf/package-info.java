/**
 * The backward differentiation formulas of orders 1 to 5. The history of past steps predicts the next, the corrector
 * solves for it, and their difference steers the order and the step size.
 */
package org.zerocross.solvers.stiff.bdf;
