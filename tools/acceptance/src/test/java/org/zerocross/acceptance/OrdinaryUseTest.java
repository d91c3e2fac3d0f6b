package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Rhs;
import org.zerocross.RunListener;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Ball;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** What a newcomer does first, and is told. */
class OrdinaryUseTest {
    private static Solver solver(String name, Rhs rhs) {
        return Solvers.create(name, ExplicitProblem.of(rhs, new double[] {1, 2}, 0));
    }

    @ParameterizedTest
    @CsvSource({"RK45,Dopri5", "ode45,Dopri5", "rk23,Bosh3", "LSODA,Auto", "Radau5ODE,Radau5", "ode23s,Rodas5P"})
    void anotherLibrarysNamePointsToOurs(String theirs, String ours) {
        assertThatThrownBy(() -> Solvers.create(theirs, new Ball()))
                .hasMessageContaining("another library's name: use '" + ours + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dopri5", "Radau5", "RungeKutta4"})
    void anRhsThatReadsItsOutputFirstIsToldSo(String name) {
        Rhs adds = (t, y, yd) -> {
            yd[0] = y[1];
            yd[1] -= y[0];
        };
        Rhs readsAhead = (t, y, yd) -> {
            yd[0] = -2 * yd[1];
            yd[1] = -y[1];
        };
        assertThatThrownBy(() -> solver(name, adds).simulate(1))
                .hasMessageContainingAll("reads yd before writing it", "yd[1]");
        assertThatThrownBy(() -> solver(name, readsAhead).simulate(1))
                .hasMessageContainingAll("reads yd before writing it", "yd[0]");
    }

    @Test
    void anRhsWhoseOwnValueIsNaNIsNotAccusedOfReadingIt() {
        Rhs undefined = (t, y, yd) -> {
            yd[0] = Math.sqrt(-y[0]);
            yd[1] = 0;
        };
        assertThatThrownBy(() -> solver("Dopri5", undefined).simulate(1))
                .hasMessageContaining("not finite")
                .hasMessageNotContaining("before writing");
    }

    @Test
    void singleStepsShareOneStepLimitAndGetItAnewAfterFailing() {
        Solver solver = Solvers.create("RungeKutta4", Model.oscillator().problem());
        solver.setOption("maxsteps", 5);
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < 5; i++) {
                solver.step();
            }
            assertThat(catchThrowableOfType(SimulationException.class, solver::step)
                            .status())
                    .isEqualTo(Status.TOO_MANY_STEPS);
        }
    }

    @Test
    void singleStepsShareOneTimeLimit() {
        Solver solver = solver("RungeKutta4", (t, y, yd) -> {
            LockSupport.parkNanos(200_000);
            yd[0] = y[1];
            yd[1] = -y[0];
        });
        solver.setOption("time_limit", 0.05);
        SimulationException failure = catchThrowableOfType(SimulationException.class, () -> {
            for (int i = 0; i < 5000; i++) {
                solver.step();
            }
        });
        assertThat(failure.status()).isEqualTo(Status.TIME_LIMIT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 10})
    void aListenerSeesEveryRowAndEventThatWouldHaveBeenStored(double tfinal) {
        Solver storing = Solvers.create("Dopri5", new Ball());
        Solver streaming = Solvers.create("Dopri5", new Ball());
        streaming.setOption("store_rows", false);
        streaming.setOption("store_events", false);
        List<Double> times = new ArrayList<>();
        List<EventInfo> events = new ArrayList<>();
        streaming.addRunListener(new RunListener() {
            @Override
            public void row(double t, double[] y, boolean[] sw) {
                times.add(t);
            }

            @Override
            public void event(EventInfo event) {
                events.add(event);
            }
        });

        Result stored = however(storing, tfinal);
        however(streaming, tfinal);

        assertThat(times.stream().mapToDouble(t -> t).toArray()).containsExactly(Run.times(stored));
        assertThat(events).isNotEmpty().isEqualTo(stored.events());
    }

    private static Result however(Solver solver, double tfinal) {
        try {
            return solver.simulate(tfinal, 7);
        } catch (SimulationException failure) {
            return failure.partialResult();
        }
    }
}
