/** The solvers for stiff problems, which are reached by name and export nothing. */
@org.jspecify.annotations.NullMarked
module org.zerocross.solvers.stiff {
    requires transitive org.zerocross.kernels;
    requires org.zerocross.linear;

    opens org.zerocross.solvers.stiff;
}
