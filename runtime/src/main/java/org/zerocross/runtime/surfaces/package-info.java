/**
 * Connects the loop to {@code org.zerocross.events.surfaces}, for a model with solid or selecting surfaces or with
 * bounds. Any other model never reaches this package.
 */
package org.zerocross.runtime.surfaces;
