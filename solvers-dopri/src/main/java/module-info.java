/** The Dormand-Prince solvers, which are reached by name and export nothing. */
@org.jspecify.annotations.NullMarked
module org.zerocross.solvers.dopri {
    requires transitive org.zerocross.kernels;

    opens org.zerocross.solvers.dopri;
}
