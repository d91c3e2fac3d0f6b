/** Shared by the project's own modules. Not API: anything here may change in any release. */
package org.zerocross.internal;
