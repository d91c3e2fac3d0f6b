package org.zerocross.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.plot.PlotTest.points;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.Surface;
import org.zerocross.runtime.Solvers;

/** What reaches a picture from a run, whether it is stored or followed as it happens. */
class RunsTest {
    /** y = t, and an output of gain y^2 that is switched off at y = 1. */
    private static final class Ramp extends ExplicitProblem {
        private final Parameter gain = parameter("gain", 3);

        Ramp() {
            super(new double[1], 0, new boolean[] {true});
            output("power", (t, y, sw) -> sw[0] ? gain.value() * y[0] * y[0] : 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = 1;
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[0] - 1;
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = false;
        }
    }

    private final Ramp ramp = new Ramp();
    private final Solver solver = Solvers.create("Dopri5", ramp);

    private static void assertPower(Curve power) {
        assertThat(points(power)).hasSizeGreaterThan(300).allSatisfy(point -> {
            if (Math.abs(point.getX() - 1) > 1e-9) {
                assertThat(point.getY())
                        .isCloseTo(point.getX() < 1 ? 3 * point.getX() * point.getX() : 0, within(1e-9));
            }
        });
        assertThat(power.events.get("g0").atMost(9).y(0)).isCloseTo(3, within(1e-9));
    }

    @Test
    void anOutputIsDrawnAfterTheStatesAndFollowsTheInterpolantInEachMode() {
        solver.set(Options.DENSE_OUTPUT, true);

        List<Curve> curves = Plot.overTime(ramp).trace(solver.simulate(2)).curves();

        assertThat(curves).extracting(curve -> curve.name).containsExactly("y0", "power");
        assertPower(curves.get(1));
    }

    @Test
    void anOutputKeepsTheValuesOfItsRunAfterAParameterHasChanged() {
        solver.set(Options.DENSE_OUTPUT, true);
        Result result = solver.simulate(2);
        ramp.gain.set(100);

        Curve power = Plot.overTime(ramp, "power").trace(result).curves().get(0);

        assertThat(power.up().max()).isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000})
    void aRecordingNeedsNothingStored(int ncp) {
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.STORE_EVENTS, false);
        Recording recording = Plot.overTime(ramp, "Power").record(solver, 2);

        solver.simulate(2, ncp);

        assertPower(recording.trace().curves().get(0));
    }

    @Test
    void aBackwardRunIsRecordedWithinItsWindow() {
        solver.set(Options.BACKWARD, true);
        Recording recording = Plot.overTime(ramp, "y0").between(-1.5, -0.5).record(solver, -2);

        solver.simulate(-2);

        List<Point2D> points = points(recording.trace().curves().get(0));
        assertThat(points.get(0).distance(-0.5, -0.5)).isLessThan(1e-12);
        assertThat(points.get(points.size() - 1).distance(-1.5, -1.5)).isLessThan(1e-12);
    }

    @Test
    void aFailedRunIsRecordedAsFarAsItGot(@TempDir Path folder) throws IOException {
        ExplicitProblem broken = ExplicitProblem.of((t, y, yd) -> yd[0] = t < 1 ? 1 : Double.NaN, new double[1], 0);
        Solver failing = Solvers.create("Dop853", broken);
        Recording recording = Plot.overTime(broken).record(failing, 1e6);

        assertThatThrownBy(() -> failing.simulate(1e6)).isInstanceOf(SimulationException.class);
        recording.save(folder.resolve("partial.png"));

        assertThat(recording.trace().curves().get(0).up().max()).isCloseTo(1, within(1e-6));
        assertThat(folder.resolve("partial.png")).isNotEmptyFile();
    }

    @Test
    void anImplicitProblemIsDrawnFromItsConsistentStart() {
        ImplicitProblem squares = new ImplicitProblem(new double[] {0, 7}, new double[2], 0) {
            @Override
            public boolean algebraic(int component) {
                return component == 1;
            }

            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                r[0] = yd[0] - 1;
                r[1] = y[1] - y[0] * y[0];
            }
        };
        Solver radau = Solvers.create("Radau5", squares);
        Recording recording = Plot.phasePlane(squares, "y0", "y1").record(radau, 1);

        radau.simulate(1);

        assertThat(points(recording.trace().curves().get(0)))
                .hasSizeGreaterThan(300)
                .allSatisfy(point -> assertThat(point.getY()).isCloseTo(point.getX() * point.getX(), within(1e-6)));
    }

    @Test
    void enteringAndLeavingASlideAndABoundAreMarkedWhereTheyHappen() {
        ExplicitProblem relay = new ExplicitProblem(new double[] {0.375, 0.75}, 0, new boolean[1]) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = t - (sw[0] ? 1 : -1);
                yd[1] = t - 2;
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0];
            }

            @Override
            public Surface surface(int event) {
                return Surface.selecting(0);
            }

            @Override
            public double lowerBound(int component) {
                return component == 1 ? 0 : Double.NEGATIVE_INFINITY;
            }
        };
        Map<String, Double> expected = Map.of(
                "g0: sliding begins",
                0.5,
                "g0: sliding ends",
                1.0,
                "y1: held at a bound",
                2 - Math.sqrt(2.5),
                "y1: released",
                2.0);
        Solver sliding = Solvers.create("Dopri5", relay);
        Recording recording = Plot.overTime(relay).record(sliding, 3);

        Result result = sliding.simulate(3);

        for (Trace trace : List.of(recording.trace(), Plot.overTime(relay).trace(result))) {
            Map<String, Marks> marks = trace.curves().get(0).events;
            assertThat(marks).containsOnlyKeys(expected.keySet());
            expected.forEach((kind, t) ->
                    assertThat(marks.get(kind).atMost(9).x(0)).as(kind).isCloseTo(t, within(1e-5)));
        }
    }

    @Test
    void anImpulseIsAMarkedJump() {
        ramp.scheduleImpulses(List.of(new Impulse(0.25, 0, -5)));

        Curve curve =
                Plot.overTime(ramp, "y0").trace(solver.simulate(0.5)).curves().get(0);

        assertThat(curve.events).containsOnlyKeys("impulse");
        assertThat(curve.jumps.strokes(Axis.around("", curve.across()), Axis.around("", curve.up())))
                .hasSize(1);
    }
}
