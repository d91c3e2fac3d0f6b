/** What models and solver plugins compile against. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The friends named below are built after this module.
module org.zerocross {
    requires transitive org.jspecify;
    requires transitive org.pf4j;

    exports org.zerocross;
    exports org.zerocross.spi;
    exports org.zerocross.internal to
            org.zerocross.commonsmath,
            org.zerocross.events,
            org.zerocross.fit,
            org.zerocross.kernels,
            org.zerocross.runtime;
}
