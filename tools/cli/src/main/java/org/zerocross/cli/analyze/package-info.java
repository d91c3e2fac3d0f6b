/** The commands on the theory of Runge-Kutta methods: {@code analyze} and {@code trees}. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.analyze;
