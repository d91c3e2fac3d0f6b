/** Many independent runs of a model, on all cores. Start at {@link org.zerocross.runtime.ensemble.Ensemble}. */
package org.zerocross.runtime.ensemble;
