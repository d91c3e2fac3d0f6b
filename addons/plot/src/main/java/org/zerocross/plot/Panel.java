package org.zerocross.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One pair of axes and what is drawn in them. */
final class Panel {
    static final List<Color> COLOURS = IntStream.of(
                    0x0B63B6, 0xD9480F, 0x2B8A3E, 0x862E9C, 0xC79100, 0x0C9BA8, 0xD6336C, 0x6B4423, 0x495057, 0x82B020)
            .mapToObj(Color::new)
            .toList();
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private static final List<Marker> MARKERS =
            List.of(SeriesMarkers.CIRCLE, SeriesMarkers.DIAMOND, SeriesMarkers.SQUARE, SeriesMarkers.TRIANGLE_UP);
    private static final BasicStroke SOLID = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final BasicStroke DOTTED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 3}, 0);
    /** The height of an entry in the legend. */
    private static final int LEGEND_LINE = 24;

    private final Axis across;
    private final Axis up;
    private final XYChart chart = new XYChart(1, 1);
    private final XYStyler style = chart.getStyler();
    private final List<Layer> layers = new ArrayList<>();

    private Panel(Axis across, Axis up, String horizontal, String vertical) {
        this.across = across;
        this.up = up;
        chart.setXAxisTitle(horizontal);
        chart.setYAxisTitle(vertical);
        style.setLocale(Locale.ROOT)
                .setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setPlotGridLinesColor(new Color(0xE9ECEF))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(false)
                .setLegendFont(FONT)
                .setLegendBorderColor(Color.WHITE);
    }

    static Panel linear(Axis across, Axis up) {
        Panel panel = new Panel(across, up, across.title(), up.title());
        // The corners, unseen: they fix the ranges, and tell where the layers go.
        double[] xs = {across.shown(across.min()), across.shown(across.max())};
        double[] ys = {up.shown(up.min()), up.shown(up.max())};
        panel.add("corners", xs, ys, Color.WHITE)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setShowInLegend(false);
        panel.style.setDecimalPattern("0.########");
        return panel;
    }

    /** Returns a panel whose axes span whole decades around the given ones, which must be positive. */
    static Panel logarithmic(Axis across, Axis up) {
        Panel panel = new Panel(across, up, Labels.printable(across.name()), Labels.printable(up.name()));
        panel.style
                .setXAxisLogarithmic(true)
                .setYAxisLogarithmic(true)
                .setXAxisMin(Math.pow(10, Math.floor(Math.log10(across.min()))))
                .setXAxisMax(Math.pow(10, Math.ceil(Math.log10(across.max()))))
                .setYAxisMin(Math.pow(10, Math.floor(Math.log10(up.min()))))
                .setYAxisMax(Math.pow(10, Math.ceil(Math.log10(up.max()))))
                .setDecimalPattern("0E0");
        return panel;
    }

    /** Returns a colour of the palette, which repeats. */
    static Color colour(int place) {
        return COLOURS.get(place % COLOURS.size());
    }

    XYSeries addLine(String label, List<List<Point2D>> strokes, Color colour) {
        // The series holds no point. It is there for the legend.
        XYSeries series = add(label, new double[] {Double.NaN}, new double[] {Double.NaN}, colour);
        layers.add(new Layer(strokes, series));
        return series;
    }

    void addDotted(List<List<Point2D>> strokes, Color colour) {
        addLine("jump", strokes, colour).setLineStyle(DOTTED).setShowInLegend(false);
    }

    /** Adds points in the shape of the given kind, counted from 0. */
    void addMarks(String label, List<List<Point2D>> dots, Color colour, int kind) {
        addDots(label, dots, colour, MARKERS.get(kind % MARKERS.size()));
    }

    void addRings(String label, List<List<Point2D>> dots, Color colour) {
        addDots(label, dots, colour, new Ring());
    }

    private void addDots(String label, List<List<Point2D>> dots, Color colour, Marker marker) {
        addLine(label, dots, colour)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setMarker(marker);
    }

    /** Adds a line through marked points, in the style of the given kind, counted from 0. */
    void addMarkedLine(String label, double[] xs, double[] ys, int kind) {
        // The shift in each round of the colours gives every pairing of colour and marker before one repeats.
        int marker = (kind + kind / COLOURS.size()) % MARKERS.size();
        add(label, xs, ys, colour(kind)).setMarker(MARKERS.get(marker));
    }

    void setMarkSize(int pixels) {
        style.setMarkerSize(pixels);
    }

    /** Returns the titles of the axes and the entries of the legend. */
    Stream<String> texts() {
        return Stream.concat(Stream.of(chart.getXAxisTitle(), chart.getYAxisTitle()), legend());
    }

    int legendHeight() {
        return LEGEND_LINE * (int) legend().count();
    }

    /** Returns the room that labels and legend take around the data of a linear panel, as a trial drawing shows. */
    Insets margins(int width, int height) {
        paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), width, height, List.of());
        Rectangle2D area = dataArea();
        return new Insets(
                (int) Math.round(area.getMinY()),
                (int) Math.round(area.getMinX()),
                (int) Math.round(height - area.getMaxY()),
                (int) Math.round(width - area.getMaxX()));
    }

    void paint(Graphics2D graphics, int width, int height) {
        paint(graphics, width, height, layers);
    }

    private void paint(Graphics2D graphics, int width, int height, List<Layer> drawn) {
        style.setLegendVisible(legend().findAny().isPresent());
        chart.paint(graphics, width, height);
        drawn.forEach(layer -> layer.paint(graphics, across, up, dataArea(), style.getMarkerSize()));
    }

    private Rectangle2D dataArea() {
        XYSeries corners = chart.getSeriesMap().values().iterator().next();
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
                chart.getScreenXFromChart(corners.getXMin()),
                chart.getScreenYFromChart(corners.getYMin()),
                chart.getScreenXFromChart(corners.getXMax()),
                chart.getScreenYFromChart(corners.getYMax()));
        return area;
    }

    private Stream<String> legend() {
        return chart.getSeriesMap().values().stream()
                .filter(XYSeries::isShowInLegend)
                .map(XYSeries::getLabel);
    }

    private XYSeries add(String label, double[] xs, double[] ys, Color colour) {
        // The library wants distinct names.
        XYSeries series = chart.addSeries(Integer.toString(chart.getSeriesMap().size()), xs, ys);
        series.setMarker(SeriesMarkers.NONE)
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setLineStyle(SOLID)
                .setLabel(Labels.printable(label));
        return series;
    }
}
