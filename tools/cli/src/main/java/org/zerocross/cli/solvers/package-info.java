/** What is installed, and the commands about that: {@code solvers}, {@code check} and {@code classpath}. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.solvers;
