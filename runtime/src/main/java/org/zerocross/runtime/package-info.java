/**
 * What users call: {@link org.zerocross.runtime.Solvers} creates a solver by name, and a {@link
 * org.zerocross.runtime.SolverRegistry} holds those of the plugins that were found.
 */
package org.zerocross.runtime;
