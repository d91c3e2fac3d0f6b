/** The simulation loop, and the discovery of solvers. */
@org.jspecify.annotations.NullMarked
module org.zerocross.runtime {
    requires transitive org.zerocross;
    requires org.zerocross.events;
    requires org.zerocross.kernels; // For plugins, which count on their host to have it.
    requires org.zerocross.linear;
    requires org.slf4j;

    exports org.zerocross.runtime;
    exports org.zerocross.runtime.ensemble;
}
