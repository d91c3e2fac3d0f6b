/**
 * Decides when a model has earned a generated kernel, keeps that kernel with the model's class, and moves a stepper
 * over to it.
 */
package org.zerocross.kernels.choice;
