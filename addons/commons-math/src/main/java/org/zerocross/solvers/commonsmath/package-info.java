/**
 * Commons Math's one-step integrators as solver plugins. It offers only whole runs, so each step is a run that is cut
 * short.
 */
package org.zerocross.solvers.commonsmath;
