/** Changes between an explicit and a stiff stepper as the stiffness of a problem comes and goes. */
package org.zerocross.solvers.stiff.switching;
