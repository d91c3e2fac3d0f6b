/** Commons Math's integrators as solvers, and any solver as a Commons Math integrator. */
@org.jspecify.annotations.NullMarked
module org.zerocross.commonsmath {
    requires transitive commons.math3;
    requires org.zerocross.kernels;
    requires org.zerocross.runtime;

    exports org.zerocross.commonsmath;

    opens org.zerocross.solvers.commonsmath;
}
