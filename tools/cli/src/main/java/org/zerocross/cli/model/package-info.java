/** From a source file and flags to a problem and a solver that are ready to run. Every command that simulates starts here. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.model;
