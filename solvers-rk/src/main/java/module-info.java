/** Explicit Runge-Kutta solvers, which are reached by name and export nothing. */
@org.jspecify.annotations.NullMarked
module org.zerocross.solvers.rk {
    requires transitive org.zerocross.kernels;

    opens org.zerocross.solvers.rk;
}
