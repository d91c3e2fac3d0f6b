package org.zerocross.acceptance;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test for each solver of DAEs of index 1, in each form that it takes. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("org.zerocross.acceptance.DaeSolver#all")
@interface OnDaeSolvers {}
