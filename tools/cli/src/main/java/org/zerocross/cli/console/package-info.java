/** The process around a command: exit codes, the words for a failure, Ctrl-C, progress and the standard streams. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.console;
