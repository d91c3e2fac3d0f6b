package org.zerocross.solvers.adams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;

/** The order holds wherever a multistep method has no evenly spaced past to draw on. */
class OrderTest {
    static Stream<Arguments> everyOrder() {
        return ordersThrough(12);
    }

    /** Beyond these, the error meets rounding before its rate settles. */
    static Stream<Arguments> measurableOrders() {
        return ordersThrough(6);
    }

    private static Stream<Arguments> ordersThrough(int highest) {
        return Stream.of("ExplicitAdams", "ImplicitAdams")
                .flatMap(name -> IntStream.rangeClosed(1, highest).mapToObj(order -> arguments(name, order)));
    }

    @ParameterizedTest
    @MethodSource("everyOrder")
    void polynomialsOfItsOrderAreExactFromTheStartThroughAnEventToAShortLastStep(String name, int order) {
        for (double end : new double[] {1.03, -1.03}) {
            Solver solver = solver(name, order, new Powers(order, 0.37), 0.05);
            solver.set(Options.BACKWARD, end < 0);
            Result result = solver.simulate(end, 97);
            assertThat(result.events()).hasSize(1);
            assertPowers(result, order);
        }
    }

    @ParameterizedTest
    @MethodSource("everyOrder")
    void theyAreExactOnAnUnevenGridWithSlivers(String name, int order) {
        Solver solver = Solvers.create(name, new Powers(order, 2));
        solver.setOption("max_order", order);
        solver.setOption("grid_constructor", "0, 1e-12, 0.1, 0.100000001, 0.13, 0.3, 0.31, 0.32, 0.33, 0.7, 0.9, 1");
        assertPowers(solver.simulate(1, 50), order);
    }

    @ParameterizedTest
    @MethodSource("everyOrder")
    void theNextPowerIsNotExact(String name, int order) {
        Result result = solver(name, order, new Powers(order + 1, 99), 1).simulate(order + 1);
        assertThat(Math.abs(result.finalState()[order] / Math.pow(order + 1, order + 1) - 1))
                .isGreaterThan(1e-9);
    }

    @ParameterizedTest
    @MethodSource("measurableOrders")
    void theErrorOfANonlinearRunFallsAtItsOrder(String name, int order) {
        DoubleUnaryOperator error = h -> {
            ExplicitProblem problem =
                    ExplicitProblem.of((t, y, yd) -> yd[0] = -2 * t * y[0] * y[0], new double[] {1}, 0);
            Result result = solver(name, order, problem, h).simulate(2.003, 301);
            return IntStream.range(0, result.size())
                    .mapToDouble(row -> Math.abs(result.y(row, 0) - 1 / (1 + result.t(row) * result.t(row))))
                    .max()
                    .orElseThrow();
        };
        double rate = Math.log(error.applyAsDouble(0.01) / error.applyAsDouble(0.005)) / Math.log(2);
        assertThat(rate).isCloseTo(order, within(0.2));
    }

    private static void assertPowers(Result result, int order) {
        for (int row = 0; row < result.size(); row++) {
            assertThat(result.y(row, order - 1)).isCloseTo(Math.pow(result.t(row), order), within(1e-10));
        }
    }

    private static Solver solver(String name, int order, ExplicitProblem problem, double h) {
        Solver solver = Solvers.create(name, problem);
        solver.setOption("max_order", order);
        solver.set(Options.H, h);
        return solver;
    }

    /** The powers of t from the first on, each found from the one before, so that errors in the state tell. */
    private static final class Powers extends ExplicitProblem {
        private final double eventAt;

        Powers(int highest, double eventAt) {
            super(new double[highest], 0);
            this.eventAt = eventAt;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            for (int i = 0; i < y.length; i++) {
                yd[i] = i == 0 ? 1 : (i + 1) * y[i - 1];
            }
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = Math.abs(y[0]) - eventAt;
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {}
    }
}
