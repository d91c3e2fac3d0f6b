package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.sensitivity.NoGradientException.Reason;

/** An event function is called kinked only if it is, whatever its curvature, rounding errors and units. */
class CurvedSurfacesTest {
    private static final double START = 0.2;

    /** An event function of the place (x, y) and a parameter p, which is 1. */
    private interface Shape {
        double at(double x, double y, double p);
    }

    private record Units(double length, double time, double parameter) {
        static Stream<Units> all() {
            return Stream.of(
                    new Units(1, 1, 1),
                    new Units(1, 5400, 1),
                    new Units(1e-9, 1e-7, 6e6),
                    new Units(7e6, 5400, 6e6),
                    new Units(1.5e11, 1, 3e-8));
        }
    }

    /** Goes round the unit circle, in the given units, until the event. */
    private static final class Circle extends ExplicitProblem {
        private final Shape shape;
        private final Units units;
        private final Parameter radius;
        private final Parameter p;

        Circle(Shape shape, Units units) {
            super(new double[2], 0);
            this.shape = shape;
            this.units = units;
            radius = parameter("radius", units.length());
            p = parameter("p", units.parameter());
        }

        @Override
        protected void initialValues(double[] y0) {
            y0[0] = radius.value() * Math.cos(START);
            y0[1] = radius.value() * Math.sin(START);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = -y[1] / units.time();
            yd[1] = y[0] / units.time();
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            double length = units.length();
            g[0] = length * shape.at(y[0] / length, y[1] / length, p.value() / units.parameter());
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.terminate();
        }

        Gradient eventTime() {
            return Mode.tight("Dopri5", this)
                    .option("atol", 1e-10 * units.length())
                    .forward(3 * units.time())
                    .eventTime(0);
        }
    }

    /** Each comes with the angle at which it fires, by radius and p. */
    private enum Smooth {
        STATIONARY_IN_ONE_STATE(
                (x, y, p) -> x + Math.sqrt(x * x + y * y - 0.85 * p),
                (r, p) -> Math.acos(-Math.sqrt(1 - 0.85 * p / (r * r)))),
        SHADOW_BY_ANGLES(
                (x, y, p) -> Math.acos(-x / Math.hypot(x, y)) - Math.asin(0.9 * p / Math.hypot(x, y)),
                (r, p) -> Math.PI - Math.asin(0.9 * p / r)),
        PARAMETER_THAT_CANCELS((x, y, p) -> (p * x + 0.3 * p) / p, (r, p) -> Math.acos(-0.3 / r)),
        LARGE_TERMS_THAT_CANCEL((x, y, p) -> (x + 1e4 * p + y) - y - 1e4 * p + 0.3, (r, p) -> Math.acos(-0.3 / r)),
        INFLECTION(
                (x, y, p) -> x + 0.3 + 50 * Math.pow(p - 1, 3),
                (r, p) -> Math.acos(-(0.3 + 50 * Math.pow(p - 1, 3)) / r)),
        STEEP((x, y, p) -> Math.tanh(1e5 * (x + 0.3 * p)), (r, p) -> Math.acos(-0.3 * p / r)),
        RIPPLED((x, y, p) -> x + 0.3 * p + 0.002 * Math.sin(200 * y), (r, p) -> {
            double angle = 2;
            for (int i = 0; i < 50; i++) {
                angle = Math.acos(-(0.3 * p + 0.002 * Math.sin(200 * r * Math.sin(angle))) / r);
            }
            return angle;
        });

        final Shape shape;
        final DoubleBinaryOperator angle;

        Smooth(Shape shape, DoubleBinaryOperator angle) {
            this.shape = shape;
            this.angle = angle;
        }
    }

    private enum Kinked {
        SLIGHTLY_IN_A_PARAMETER((x, y, p) -> x + 0.3 + 1e-6 * Math.abs(p - 1)),
        BESIDE_ROUNDING_ERRORS((x, y, p) -> (x + 1e4 * p) - 1e4 * p + 0.3 + 1e-3 * Math.abs(p - 1)),
        ON_THE_SURFACE((x, y, p) -> Math.max(x + 0.3 * p, 2 * (x + 0.3 * p))),
        JUMPING((x, y, p) -> x + 0.3 * p > 0 ? 1 : -1);

        final Shape shape;

        Kinked(Shape shape) {
            this.shape = shape;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTimeOfASmoothEventHasItsDerivatives(Smooth smooth) {
        double h = 1e-6;
        double byRadius = (smooth.angle.applyAsDouble(1 + h, 1) - smooth.angle.applyAsDouble(1 - h, 1)) / (2 * h);
        double byP = (smooth.angle.applyAsDouble(1, 1 + h) - smooth.angle.applyAsDouble(1, 1 - h)) / (2 * h);
        Units.all().forEach(units -> {
            Gradient time = new Circle(smooth.shape, units).eventTime();
            double[] found = {
                time.by("radius") * units.length() / units.time(), time.by("p") * units.parameter() / units.time()
            };
            assertThat(found).as("%s", units).containsExactly(new double[] {byRadius, byP}, within(1e-6));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aKinkIsRefused(Kinked kinked) {
        Units.all()
                .forEach(units -> assertThatExceptionOfType(NoGradientException.class)
                        .as("%s", units)
                        .isThrownBy(new Circle(kinked.shape, units)::eventTime)
                        .satisfies(refusal -> assertThat(refusal.reason()).isEqualTo(Reason.NOT_SMOOTH)));
    }

    @Test
    void aFunctionMayBeStationaryInAStateWhereItFires() {
        ExplicitProblem rotation = new ExplicitProblem(new double[] {1, 1}, 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = -y[1];
                yd[1] = y[0];
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0] + Math.sqrt(y[0] * y[0] + y[1] * y[1] - 1.7);
            }
        };
        // It fires at t = pi - asin(sqrt(1.7) / r) - atan2(y1, y0).
        double throughRadius = Math.sqrt(1.7 / 0.3) / 2;

        assertThat(Sensitivity.of("Dopri5", rotation)
                        .initialState(true)
                        .forward(2)
                        .eventTime(0)
                        .byInitialState())
                .containsExactly(new double[] {throughRadius + 0.5, throughRadius - 0.5}, within(1e-4));
    }

    @Test
    void aSatelliteChargesUntilItsEclipse() {
        Reruns.assertAgreement(
                () -> new ExplicitProblem(new double[] {7000, 0, 0, 0, 0}, 0, new boolean[1]) {
                    private final Parameter speed = parameter("speed", 7.6);

                    @Override
                    protected void initialValues(double[] y0) {
                        y0[3] = speed.value();
                    }

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        double pull = -398_600 / Math.pow(Math.hypot(y[0], y[1]), 3);
                        yd[0] = y[2];
                        yd[1] = y[3];
                        yd[2] = pull * y[0];
                        yd[3] = pull * y[1];
                        yd[4] = sw[0] ? -0.5 : 1;
                    }

                    @Override
                    public int stateEventCount() {
                        return 1;
                    }

                    @Override
                    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                        g[0] = y[0] + Math.sqrt(y[0] * y[0] + y[1] * y[1] - 6378.0 * 6378);
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        state.sw()[0] = event.state(0) < 0;
                    }
                },
                5000);
    }

    @Test
    void anRhsWhoseTermsCancelAtRestIsSmooth() {
        Reruns.assertAgreement(
                () -> new ExplicitProblem(new double[] {0}, 0) {
                    private final Parameter mass = parameter("mass", 70);
                    private final Parameter drag = parameter("drag", 0.7);

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        yd[0] = (mass.value() * 9.81 - mass.value() * drag.value() * y[0]) / mass.value();
                    }
                },
                60);
    }
}
