/**
 * Makes the values of a DAE consistent. {@code ConsistentValues} is the way in. It recombines equations and variables
 * until the algebraic ones stand apart ({@code SemiExplicitForm}), finds how often each equation must be differentiated
 * ({@code Offsets}), and solves the equations and those derivatives in stages ({@code NewtonBlock}). The method is J. D.
 * Pryce's, A simple structural analysis method for DAEs, BIT 41 (2001), with differences in place of symbols.
 */
package org.zerocross.runtime.dae;
