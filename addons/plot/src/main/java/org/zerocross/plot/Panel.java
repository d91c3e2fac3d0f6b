package org.zerocross.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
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
    /** Room for the vertical axis, the same in every panel so that stacked ones line up. */
    private static final int LEFT_MARGIN = 110;

    private final XYChart chart = new XYChart(1, 1);
    private final XYStyler style = chart.getStyler();
    private final List<Layer> layers = new ArrayList<>();

    private Panel(String horizontal, String vertical) {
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
        Panel panel = new Panel(across.title(), up.title());
        // The corners, unseen: they fix the ranges, and tell where the layers go.
        double[] xs = {across.shown(across.min()), across.shown(across.max())};
        double[] ys = {up.shown(up.min()), up.shown(up.max())};
        panel.add("corners", xs, ys, Color.WHITE)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setShowInLegend(false);
        panel.style.setDecimalPattern("0.########");
        return panel;
    }

    /** Returns a panel whose axes span whole decades around the given positive values. */
    static Panel logarithmic(Column horizontal, Column vertical) {
        Panel panel = new Panel(Labels.printable(horizontal.name()), Labels.printable(vertical.name()));
        Axis across = Axis.around(List.of(horizontal));
        Axis up = Axis.around(List.of(vertical));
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

    XYSeries addLine(String label, Polyline line, Color colour) {
        // The series holds no point. It is there for the legend.
        XYSeries series = add(label, new double[] {Double.NaN}, new double[] {Double.NaN}, colour);
        layers.add(new Layer(line, series));
        return series;
    }

    void addDotted(Polyline line, Color colour) {
        addLine("jump", line, colour).setLineStyle(DOTTED).setShowInLegend(false);
    }

    /** Adds points in the style of the given kind, counted from 0. */
    void addMarks(String label, Polyline points, int kind) {
        addLine(label, points, COLOURS.get((kind + 1) % COLOURS.size()))
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setMarker(MARKERS.get(kind % MARKERS.size()));
    }

    /** Adds a line through marked points, in the style of the given kind, counted from 0. */
    void addMarkedLine(String label, double[] xs, double[] ys, int kind) {
        // The shift in each round of the colours gives every pairing of colour and marker before one repeats.
        int marker = (kind + kind / COLOURS.size()) % MARKERS.size();
        add(label, xs, ys, COLOURS.get(kind % COLOURS.size())).setMarker(MARKERS.get(marker));
    }

    void setMarkSize(int pixels) {
        style.setMarkerSize(pixels);
    }

    /** Returns the titles of the axes and the entries of the legend. */
    Stream<String> texts() {
        return Stream.concat(Stream.of(chart.getXAxisTitle(), chart.getYAxisTitle()), legend());
    }

    void paint(Graphics2D graphics, int width, int height) {
        style.setLegendVisible(legend().findAny().isPresent());
        if (layers.isEmpty()) {
            chart.paint(graphics, width, height);
            return;
        }
        // A trial run shows how much room the tick labels take, and the shift makes up the rest.
        chart.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), width, height);
        int shift = Math.max(0, LEFT_MARGIN - (int) Math.round(dataArea().getMinX()));
        graphics.translate(shift, 0);
        chart.paint(graphics, width - shift, height);
        layers.forEach(layer -> layer.paint(graphics, dataArea(), style.getMarkerSize()));
        graphics.translate(-shift, 0);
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
