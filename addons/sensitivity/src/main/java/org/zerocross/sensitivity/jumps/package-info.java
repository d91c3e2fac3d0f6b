/**
 * Works out how derivatives jump at each event of a recorded run, and finds the discontinuities that have no
 * derivative. Start at {@link org.zerocross.sensitivity.jumps.LinearisedRun}.
 */
package org.zerocross.sensitivity.jumps;
