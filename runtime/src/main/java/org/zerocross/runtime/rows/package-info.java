/**
 * Records results: which rows a run has, where they are stored or sent, and the dense output.
 */
package org.zerocross.runtime.rows;
