/**
 * Finds solver plugins on the class path, the module path and in folders. Whatever is wrong with one jar is noted,
 * and costs no other.
 */
package org.zerocross.runtime.plugins;
