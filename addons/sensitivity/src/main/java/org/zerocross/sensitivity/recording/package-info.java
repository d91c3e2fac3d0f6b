/**
 * Makes the plain run and cuts it at its events into segments, which can be visited again in bounded memory. Start at
 * {@link org.zerocross.sensitivity.recording.Trajectory}.
 */
package org.zerocross.sensitivity.recording;
