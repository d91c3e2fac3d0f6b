/**
 * Any Zerocross solver as a Commons Math integrator. The solver takes the steps, and each is handed to Commons Math's
 * own code for events and step handlers, as a polynomial that is read from the solver's interpolant.
 */
package org.zerocross.commonsmath;
