/**
 * The {@code zerocross} command. None of it is API. Each subcommand has a package, and they share {@code model},
 * {@code table}, {@code text} and {@code console}. A subcommand prints to {@link System#out} and returns an exit code.
 * To refuse its input it throws {@link IllegalArgumentException}, which {@link org.zerocross.cli.console.Failure}
 * turns into a message.
 */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli;
