package org.zerocross.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

        List<Point2D> points = points(Plot.overTime(parabola), solver.simulate(1));

        assertThat(points)
                .hasSizeGreaterThan(500)
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(point.getX() * point.getX(), within(1e-12)));
    }

    @Test
    void aMillionPointsAreThinnedWithoutLosingASpike() {
        Curve curve = new Curve("y", true);

        for (int t = 0; t < 1_000_000; t++) {
            curve.extend(t, t == 123_456 ? 50 : Math.sin(t / 100.0), false);
        }

        assertThat(points(curve)).contains(new Point2D.Double(123_456, 50)).hasSizeLessThan(5000);
    }

    @Test
    void thinningAnOrbitDrawsNoChordAcrossIt() {
        Curve curve = new Curve("y", false);

        for (int i = 0; i < 200_000; i++) {
            curve.extend(Math.cos(i / 100.0), Math.sin(i / 100.0), false);
        }

        for (List<Point2D> stroke : curve.flow.strokes(Axis.around("", curve.across()), Axis.around("", curve.up()))) {
            IntStream.range(1, stroke.size())
                    .forEach(i -> assertThat(stroke.get(i).distance(stroke.get(i - 1)))
                            .isLessThan(0.2));
        }
    }

    @Test
    void curvesShareAPanelOnlyIfNoneLooksFlatInIt() {
        double[][] ranges = {{-7e6, 7e6}, {-7e3, 7e3}, {-6e6, 6e6}, {0, 1}, {-5e3, 0}, {7e6, 7e6 + 1}, {2, 2}};
        List<Curve> curves = IntStream.range(0, ranges.length)
                .mapToObj(i -> {
                    Curve curve = new Curve("y" + i, true);
                    curve.extend(0, ranges[i][0], false);
                    curve.extend(1, ranges[i][1], false);
                    return curve;
                })
                .toList();

        assertThat(Magnitudes.group(curves).stream()
                        .map(group -> group.stream().map(curve -> curve.name).toList()))
                .containsExactly(List.of("y0", "y2"), List.of("y1", "y4"), List.of("y3", "y6"), List.of("y5"));
    }

    @Test
    void crowdedMarksAreThinnedAndCountedButALoneOneStays() {
        Curve curve = new Curve("y", true);
        for (int i = 0; i <= 20_000; i++) {
            curve.extend(i < 20_000 ? i : 1e5, i % 7, false);
            curve.mark("click");
        }

        Points kept = curve.events.get("click").atMost(60);

        assertThat(kept.size()).isBetween(10, 60);
        assertThat(kept.x(kept.size() - 1)).isEqualTo(1e5);
        assertThat(CurvePanels.overTime(List.of(curve)).get(0).texts())
                .contains("click (" + kept.size() + " of 20,001)");
    }

    @ParameterizedTest
    @CsvSource({"7e6, 7e6, 1", "1, 0.5, 2", "1, 1000, 1"})
    void aPhasePlaneKeepsTheShapeOfComparableRangesAndStretchesOthers(double a, double b, double aspect)
            throws IOException {
        ExplicitProblem ellipse = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = -a * y[1] / b;
                    yd[1] = b * y[0] / a;
                },
                new double[] {a, 0},
                0);

        BufferedImage image = png(Plot.phasePlane(ellipse, "y0", "y1"), simulate(ellipse, 7));

        long columns = IntStream.range(0, image.getWidth())
                .filter(x -> IntStream.range(0, image.getHeight()).anyMatch(y -> isNear(image, x, y, 0)))
                .count();
        long rows = IntStream.range(0, image.getHeight())
                .filter(y -> IntStream.range(0, image.getWidth()).anyMatch(x -> isNear(image, x, y, 0)))
                .count();
        assertThat((double) columns / rows).isCloseTo(aspect, withinPercentage(1.5));
    }

    @Test
    void aTimeWindowCutsTheCurveAtItsEdgesAndLeavesOutOtherEvents() {
        ExplicitProblem ramp = ExplicitProblem.of((t, y, yd) -> yd[0] = 3, new double[1], 0);
        Stair stair = new Stair("level");
        Result stairs = simulate(stair, 2);

        assertThat(points(Plot.overTime(ramp).between(0.3, 0.26), simulate(ramp, 1)))
                .satisfiesExactly(
                        first -> assertThat(first.distance(0.26, 0.78)).isLessThan(1e-12),
                        last -> assertThat(last.distance(0.3, 0.9)).isLessThan(1e-12));
        assertThat(curve(Plot.overTime(stair).between(0.9, 1.1), stairs).events).containsKey("time event");
        assertThat(curve(Plot.overTime(stair).between(1.1, Double.POSITIVE_INFINITY), stairs).events)
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> png(Plot.overTime(stair).between(3, 4), stairs))
                .withMessageContaining("outside the run");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.overTime(stair).between(1, 1));
    }

    @Test
    void measuredValuesWidenTheAxesAndMissingOnesAreLeftOut() {
        Stair stair = new Stair("level");
        Plot plot = Plot.overTime(stair).withData("level", new double[] {0.5, 1.5}, new double[] {5, Double.NaN});

        Curve curve = curve(plot, simulate(stair, 2));

        assertThat(curve.measured.dots()).containsExactly(List.of(new Point2D.Double(0.5, 5)));
        assertThat(curve.up()).isEqualTo(new Range(0, 5));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsItSaysWhatToInstall() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        DrawsAPicture.class.getName(),
                        folder.resolve("work.png").toString())
                .redirectErrorStream(true);
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());

        String said = new String(java.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(said).contains("IOException: Java finds no font", "Install fontconfig");
        assertThat(folder.resolve("work.png")).doesNotExist();
    }

    static final class DrawsAPicture {
        public static void main(String[] args) throws IOException {
            new WorkPrecisionPlot("Work", "steps").add("A", 1, 1).save(Path.of(args[0]));
        }
    }

    @Test
    void namesStayTextInAnSvg() throws Exception {
        Stair stair = new Stair("<script>&\"\u0001</title>");
        Path file = folder.resolve("stair.SVG");

        Plot.overTime(stair).save(simulate(stair, 2), file);

        assertThat(file).content().doesNotContain("DOCTYPE");
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("path").getLength()).isPositive();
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
        Axis axis = Axis.around("t", new Range(1e9, 1e9 + 0.004));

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

    private static Curve curve(Plot plot, Result result) {
        return plot.trace(result).curves().get(0);
    }

    private static List<Point2D> points(Plot plot, Result result) {
        return points(curve(plot, result));
    }

    static List<Point2D> points(Curve curve) {
        return curve.flow.strokes(Axis.around("", curve.across()), Axis.around("", curve.up())).stream()
                .flatMap(List::stream)
                .toList();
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
