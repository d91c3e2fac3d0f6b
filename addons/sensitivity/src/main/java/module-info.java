/** Derivatives of a simulation by its parameters and its initial state, across events. */
@org.jspecify.annotations.NullMarked
module org.zerocross.sensitivity {
    requires transitive org.zerocross.runtime;
    requires commons.math3;
    requires org.zerocross.linear;

    exports org.zerocross.sensitivity;
}
