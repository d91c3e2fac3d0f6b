/**
 * Least squares on a model's parameters. A {@link org.zerocross.fit.Fit} collects the unknowns and the data. A search
 * makes one or more descents with Commons Math's Levenberg-Marquardt method; each trial point is a simulation, and each
 * accepted one is differentiated. The standard errors and the warnings come from the derivatives at the best point.
 */
package org.zerocross.fit;
