/**
 * Drives a plugin's stepper to one accepted step at a time: where each step ends, what the stepper may see of the
 * problem, and the position at which the solver stands. It knows nothing of events or rows.
 */
package org.zerocross.runtime.stepping;
