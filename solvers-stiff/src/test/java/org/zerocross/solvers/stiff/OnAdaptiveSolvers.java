package org.zerocross.solvers.stiff;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test with the name of each solver that chooses its steps by default. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0}")
@ValueSource(strings = {"Radau5", "Rodas5P", "Bdf", "Auto"})
public @interface OnAdaptiveSolvers {}
