package org.zerocross.testkit;

import java.util.Locale;

/** Assertions that need no test framework, so that the command line can run them. */
final class Expect {
    private Expect() {}

    static void that(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }

    static void near(String what, double actual, double expected, double tolerance) {
        that(
                Math.abs(actual - expected) <= tolerance,
                what + " is " + actual + ", not within " + brief(tolerance) + " of " + expected);
    }

    static void atMost(String what, double actual, double limit) {
        that(actual <= limit, what + " is " + brief(actual) + ", above " + brief(limit));
    }

    static String brief(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }
}
