/** The Radau IIA methods: three stages for Radau5, and one, which is backward Euler. */
package org.zerocross.solvers.stiff.radau;
