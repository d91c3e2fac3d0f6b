/**
 * What a run says about itself: counts, the event log, warnings, the printed report, and the words for each way to
 * fail. Other packages write to it, and it calls none of them.
 */
package org.zerocross.runtime.report;
