/** Rooted trees, and what they tell about a Runge-Kutta method: its order, its error and its geometry. */
@org.jspecify.annotations.NullMarked
module org.zerocross.bseries {
    requires transitive org.zerocross.kernels;
    requires commons.math3;

    exports org.zerocross.bseries;
}
