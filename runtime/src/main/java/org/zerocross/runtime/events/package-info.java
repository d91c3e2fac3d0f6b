/**
 * Looks for state and time events in the step just taken, and calls the model's handlers. The search itself is in
 * {@code org.zerocross.events}.
 */
package org.zerocross.runtime.events;
