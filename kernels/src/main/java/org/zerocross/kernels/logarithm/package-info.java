/**
 * Logarithms and powers from small tables, for the controller, on which every step of a small system waits.
 */
package org.zerocross.kernels.logarithm;
