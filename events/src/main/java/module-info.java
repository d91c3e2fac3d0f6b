/** Finds the next zero crossing on a dense output. It knows no solver, and serves the runtime alone. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The runtime is built after this module.
module org.zerocross.events {
    requires transitive org.zerocross;

    exports org.zerocross.events to
            org.zerocross.runtime;
    exports org.zerocross.events.surfaces to
            org.zerocross.runtime;
}
