/**
 * The simulation loop, {@code Run}, and the solver around it. It calls stepping, events and rows in turn, and none
 * of them calls back.
 */
package org.zerocross.runtime.loop;
