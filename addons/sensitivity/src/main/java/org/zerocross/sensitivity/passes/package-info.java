/**
 * Carries derivatives along a linearised run: tangents forwards, or an adjoint backwards. Both passes follow
 * {@link org.zerocross.sensitivity.passes.Sweep}.
 */
package org.zerocross.sensitivity.passes;
