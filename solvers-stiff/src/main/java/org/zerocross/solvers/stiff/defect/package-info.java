/** Checks a step of any implicit method against the real equations. Its error estimate trusts the Jacobian to damp what is stiff; these checks catch a Jacobian from the wrong side of a kink, and errors that are below the tolerance but decide what the model does. */
package org.zerocross.solvers.stiff.defect;
