/**
 * What plugins build on. {@link org.zerocross.kernels.RungeKuttaPlugin} makes a solver of a tableau; the controller, the
 * first step size and the error norm serve any stepper.
 */
package org.zerocross.kernels;
