/**
 * What a run is given: the options and counts that a solver declares, the options' values, and which callbacks the
 * model has. It uses no other package of the runtime.
 */
package org.zerocross.runtime.setup;
