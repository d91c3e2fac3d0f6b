/** Turns a Butcher tableau into a solver, and offers the controller and the error norm to other steppers. */
@org.jspecify.annotations.NullMarked
module org.zerocross.kernels {
    requires transitive org.zerocross;
    requires org.objectweb.asm;

    exports org.zerocross.kernels;
}
