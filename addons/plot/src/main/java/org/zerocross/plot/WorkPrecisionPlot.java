package org.zerocross.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Work against error on logarithmic axes, with a line for each solver and a panel for each measure of work. */
public final class WorkPrecisionPlot {
    private final String title;
    private final List<String> measures;
    /** Each point holds the work in every measure, and then the error. */
    private final Map<String, List<double[]>> points = new LinkedHashMap<>();

    /**
     * Begins an empty plot.
     *
     * @param measures the titles of the work axes, such as "seconds" and "evaluations"
     * @throws IllegalArgumentException if there is none
     */
    public WorkPrecisionPlot(String title, String... measures) {
        if (measures.length == 0) {
            throw new IllegalArgumentException("A work-precision plot needs at least one measure of work");
        }
        this.title = title;
        this.measures = List.of(measures);
    }

    /**
     * Adds a point to the end of a solver's line, and returns this plot.
     *
     * @param work one number for each measure
     * @throws IllegalArgumentException if their count is wrong, or unless all numbers lie between 1e-100 and 1e100
     */
    public WorkPrecisionPlot add(String solver, double error, double... work) {
        if (work.length != measures.size()) {
            throw new IllegalArgumentException(
                    solver + " has " + work.length + " numbers for the measures " + measures);
        }
        double[] point = Arrays.copyOf(work, work.length + 1);
        point[work.length] = error;
        if (!Arrays.stream(point).allMatch(value -> value >= 1e-100 && value <= 1e100)) {
            throw new IllegalArgumentException("A logarithmic axis needs numbers between 1e-100 and 1e100, but "
                    + solver + " has error " + error + " and work " + Arrays.toString(work));
        }
        points.computeIfAbsent(solver, unused -> new ArrayList<>()).add(point);
        return this;
    }

    /**
     * Replaces the file with the picture.
     *
     * @throws IllegalArgumentException if the file's name ends in neither {@code .png} nor {@code .svg}
     * @throws IOException if the file cannot be written, or if Java finds no font
     * @throws IllegalStateException if no point was added
     */
    public void save(Path file) throws IOException {
        if (points.isEmpty()) {
            throw new IllegalStateException("The plot has no points");
        }
        PictureFile.write(
                file,
                () -> Figure.sideBySide(
                        title,
                        IntStream.range(0, measures.size())
                                .mapToObj(this::panel)
                                .toList()));
    }

    private Panel panel(int measure) {
        int error = measures.size();
        List<double[]> all = points.values().stream().flatMap(List::stream).toList();
        Panel panel = Panel.logarithmic(
                Axis.around(measures.get(measure), Range.of(coordinate(all, measure))),
                Axis.around("error", Range.of(coordinate(all, error))));
        int kind = 0;
        for (Map.Entry<String, List<double[]>> line : points.entrySet()) {
            panel.addMarkedLine(
                    line.getKey(), coordinate(line.getValue(), measure), coordinate(line.getValue(), error), kind++);
        }
        return panel;
    }

    private static double[] coordinate(Collection<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }
}
