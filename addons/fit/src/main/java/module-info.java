/** Fits a model's parameters to measured data. */
@org.jspecify.annotations.NullMarked
module org.zerocross.fit {
    requires transitive org.zerocross.runtime;
    requires commons.math3;
    requires org.zerocross.sensitivity;

    exports org.zerocross.fit;
}
