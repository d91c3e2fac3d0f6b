/** The simulation loop, and the discovery of solvers. */
@org.jspecify.annotations.NullMarked
module org.zerocross.runtime {
    requires transitive org.zerocross;
    requires org.zerocross.events;

    exports org.zerocross.runtime;
    exports org.zerocross.runtime.ensemble;
}
