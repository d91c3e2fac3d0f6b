/**
 * What the tests of all modules share: {@link Ball} and {@link Decay} as a user would write them, {@link Model} to build
 * any other problem from lambdas, and {@link Run} to assert on its result. It knows no solver and is not installed.
 */
@NullMarked
package org.zerocross.testmodels;

import org.jspecify.annotations.NullMarked;
