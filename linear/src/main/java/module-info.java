/**
 * Sparse patterns and sparse LU factors, for the runtime and the built-in solvers. It is no part of the API. The export
 * names no module only because a solver's jar in a plugins folder has none.
 */
@org.jspecify.annotations.NullMarked
module org.zerocross.linear {
    requires ejml.core;
    requires ejml.dsparse;
    requires transitive org.jspecify;

    exports org.zerocross.linear;
}
