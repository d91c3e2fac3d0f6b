/** What the one-step stiff methods share: the stepper that accepts or rejects, its controller, the Newton iteration and the interpolant. A method brings only its formulas, as an {@code ImplicitMethod}. */
package org.zerocross.solvers.stiff.step;
