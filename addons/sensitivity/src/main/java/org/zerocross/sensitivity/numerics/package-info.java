/**
 * Finite differences that choose their own steps, and operations on arrays. Nothing here knows of models or solvers.
 */
package org.zerocross.sensitivity.numerics;
