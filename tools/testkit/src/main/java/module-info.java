/** The conformance suite for solver plugins. Only {@code SolverConformance} needs JUnit. */
@org.jspecify.annotations.NullMarked
module org.zerocross.testkit {
    requires transitive org.zerocross.runtime;
    requires static transitive org.junit.jupiter.api;

    exports org.zerocross.testkit;
}
