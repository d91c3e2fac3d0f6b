package org.zerocross.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;

class PlotTest {
    @TempDir
    Path folder;

    /** Stays at 0 until t = 1, and at 1 afterwards. */
    private static class Stair extends ExplicitProblem {
        private final String name;

        Stair(String name) {
            super(new double[1], 0);
            this.name = name;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = 0;
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return t < 1 ? OptionalDouble.of(1) : OptionalDouble.empty();
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.y()[0] = 1;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String stateName(int component) {
            return name;
        }
    }

    @Test
    void aJumpIsAGapBetweenTwoLevelsAndItsEventIsMarked() throws IOException {
        Stair stair = new Stair("level");

        BufferedImage image = png(Plot.overTime(stair), simulate(stair, 2));

        int[] curveRows = rowsWith(image, 0);
        assertThat(IntStream.of(curveRows)).anyMatch(row -> row < 100).anyMatch(row -> row > 400);
        assertThat(IntStream.of(curveRows)).noneMatch(row -> row > 100 && row < 400);
        assertThat(IntStream.of(rowsWith(image, 1))).anyMatch(row -> row > 400);
    }

    @Test
    void denseOutputIsFollowedBetweenLongSteps() {
        ExplicitProblem parabola = ExplicitProblem.of((t, y, yd) -> yd[0] = 2 * t, new double[1], 0);
        Solver solver = Solvers.create("Dopri5", parabola);
        solver.set(Options.DENSE_OUTPUT, true);

        Trace trace = Trace.of(parabola, solver.simulate(1), new int[] {0});

        double[] t = trace.time().values();
        assertThat(t).isSorted().hasSizeGreaterThan(1000);
        assertThat(trace.states().get(0).values())
                .containsExactly(Arrays.stream(t).map(x -> x * x).toArray(), within(1e-12));
    }

    @Test
    void aMillionPointsAreThinnedWithoutLosingASpike() {
        double[] t = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] y =
                Arrays.stream(t).map(x -> x == 123_456 ? 50 : Math.sin(x / 100)).toArray();
        Polyline line =
                new Polyline(Axis.around(List.of(new Column("t", t))), Axis.around(List.of(new Column("y", y))));

        line.moveTo(t[0], y[0]);
        IntStream.range(1, t.length).forEach(i -> line.lineTo(t[i], y[i]));

        assertThat(line.strokes().stream().flatMap(List::stream).map(Point2D::getY))
                .contains(1.0)
                .hasSizeLessThan(5000);
    }

    @Test
    void namesStayTextInAnSvg() throws Exception {
        Stair stair = new Stair("<script>&\"\u0001</title>");
        Path file = folder.resolve("stair.SVG");

        Plot.overTime(stair).save(simulate(stair, 2), file);

        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<script>&\" </title>");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 1", "0, 1e300, 1e299, 1", "0, 0, 1e-200, 1e-12", "1e9, 1, 1e-12, 1000000001", "0, -5, 0, 1"})
    void anyRangeOfNumbersIsDrawn(double t0, double y0, double slope, double tfinal) throws IOException {
        ExplicitProblem line = ExplicitProblem.of((t, y, yd) -> yd[0] = slope, new double[] {y0}, t0);

        BufferedImage image = png(Plot.overTime(line), simulate(line, tfinal));

        assertThat(rowsWith(image, 0)).hasSizeBetween(slope == 0 ? 1 : 300, slope == 0 ? 3 : 600);
    }

    @Test
    void aRunOfNoLengthAndAnEmptyNameStillGiveAPicture() throws IOException {
        Stair stair = new Stair("");

        assertThat(png(Plot.overTime(stair), simulate(stair, 0))).isNotNull();
    }

    @Test
    void aShiftedAxisSaysSo() {
        Axis axis = Axis.around(List.of(new Column("t", new double[] {1e9, 1e9 + 0.004})));

        assertThat(axis.title()).isEqualTo("(t - 1.0e9) / 1e-3");
        assertThat(axis.shown(1e9 + 0.002)).isCloseTo(2, within(1e-3));
    }

    @Test
    void mistakesAreNamedAndLeaveTheFileAlone() throws IOException {
        Stair stair = new Stair("level");
        Path file = Files.writeString(folder.resolve("notes.txt"), "precious");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.phasePlane(stair, "0", "height"))
                .withMessageContainingAll("'height'", "level");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.overTime(stair).save(simulate(stair, 2), file))
                .withMessageContaining(".png or .svg");
        assertThat(file).hasContent("precious");
    }

    @Test
    void aPowerLawIsStraightOnAWorkPrecisionPlot() throws IOException {
        Path file = folder.resolve("work.png");

        new WorkPrecisionPlot("Order 2", "steps")
                .add("A", 1e-2, 10)
                .add("A", 1e-6, 1000)
                .add("A", 1e-10, 100_000)
                .save(file);

        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(firstColumn(image, 450) - firstColumn(image, 400))
                .isPositive()
                .isCloseTo(firstColumn(image, 150) - firstColumn(image, 100), within(3));
    }

    @Test
    void aWorkPrecisionPlotRefusesWhatItCannotShow() {
        WorkPrecisionPlot plot = new WorkPrecisionPlot("Empty", "steps");

        assertThatIllegalArgumentException().isThrownBy(() -> plot.add("A", 0, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> plot.add("A", 1, 10, 10));
        assertThatIllegalStateException().isThrownBy(() -> plot.save(folder.resolve("work.png")));
    }

    private static Result simulate(ExplicitProblem problem, double tfinal) {
        Solver solver = Solvers.create("RungeKutta4", problem);
        solver.set(Options.H, 0.125);
        return solver.simulate(tfinal);
    }

    private BufferedImage png(Plot plot, Result result) throws IOException {
        Path file = folder.resolve("plot.png");
        plot.save(result, file);
        return ImageIO.read(file.toFile());
    }

    /** Returns the rows of pixels that hold a solid stroke in one of the palette's colours. */
    private static int[] rowsWith(BufferedImage image, int colour) {
        return IntStream.range(0, image.getHeight())
                .filter(row -> IntStream.range(0, image.getWidth() - 1)
                        .anyMatch(x -> isNear(image, x, row, colour) && isNear(image, x + 1, row, colour)))
                .toArray();
    }

    private static int firstColumn(BufferedImage image, int row) {
        return IntStream.range(0, image.getWidth())
                .filter(x -> isNear(image, x, row, 0))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isNear(BufferedImage image, int x, int y, int colour) {
        int wanted = Panel.COLOURS.get(colour).getRGB();
        int found = image.getRGB(x, y);
        return IntStream.of(0, 8, 16).allMatch(bits -> Math.abs((found >> bits & 255) - (wanted >> bits & 255)) < 70);
    }
}
