package org.zerocross.runtime.plugins;

/**
 * A jar, or one solver in it, that could not be used.
 *
 * @param source the path of the jar or folder
 * @param reason what is wrong with it
 */
public record Unloadable(String source, String reason) {}
