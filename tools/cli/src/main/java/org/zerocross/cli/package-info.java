/**
 * The {@code zerocross} command, one class for each subcommand. None of it is API.
 *
 * <p>A subcommand prints to {@link System#out} and returns one of {@link org.zerocross.cli.Exit}. To refuse its input
 * it throws {@link IllegalArgumentException}, which {@link org.zerocross.cli.Failure} turns into a message.
 */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli;
