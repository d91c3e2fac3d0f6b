/** Event location for the runtime. Not API: anything here may change in any release. */
package org.zerocross.events;
