/** Adams multistep solvers, which are reached by name and export nothing. */
@org.jspecify.annotations.NullMarked
module org.zerocross.solvers.adams {
    requires transitive org.zerocross.kernels;

    opens org.zerocross.solvers.adams;
}
