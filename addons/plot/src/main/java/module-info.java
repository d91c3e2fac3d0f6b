/** Pictures of results, as PNG or SVG. */
@org.jspecify.annotations.NullMarked
module org.zerocross.plot {
    requires transitive org.zerocross;
    requires java.desktop;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.knowm.xchart;

    exports org.zerocross.plot;
}
