package org.zerocross.acceptance;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.NOTHING;
import static org.zerocross.testmodels.Run.event;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.zerocross.EventInfo;
import org.zerocross.SolverState;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promise 8: each time event is hit exactly and fires once. */
class TimeEventTest {
    private static final Consumer<SolverState> DOSE = state -> state.y()[0] += 1;

    @OnAccurateSolvers
    void firesOneUlpBeforeALateEnd(NamedSolver solver) {
        double end = 1e9 + 10;
        Model.decay(1)
                .from(1e9)
                .event((t, y, sw) -> y[0] - 0.5)
                .at(Math.nextDown(end), DOSE)
                .run(solver, end)
                .completes()
                .to(1e-5)
                .withState(1 + exp(-10))
                .withEvents(event(1e9 + log(2), -1))
                .withTimeEventCount(1);
    }

    @OnAccurateSolvers
    void firesOnceAtBothEndsAndNotBeyond(NamedSolver solver) {
        Model model = new Model().state(0, (t, y, sw) -> -log(2) * y[0]);
        IntStream.rangeClosed(0, 4).forEach(day -> model.at(day, DOSE));
        model.run(solver, 3, 3.5).completes().withState(1.875 / Math.sqrt(2)).withTimeEventCount(4);
    }

    @OnAccurateSolvers
    void clocksMayTickUlpsApart(NamedSolver solver) {
        double[] ticks = DoubleStream.concat(
                        IntStream.rangeClosed(1, 21).mapToDouble(k -> k * 0.1),
                        IntStream.rangeClosed(1, 3).mapToDouble(k -> k * 0.7))
                .sorted()
                .toArray();
        Model model = Model.decay(1);
        DoubleStream.of(ticks).forEach(tick -> model.at(tick, NOTHING));
        Run run = model.run(solver, 2.15).completes().withState(exp(-2.15)).withTimeEventCount(24);
        assertThat(run.events().stream().mapToDouble(EventInfo::t).toArray()).containsExactly(ticks);
    }

    @OnAccurateSolvers
    void resolvesAShortPulseAfterAQuietSpell(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> -y[0] + (sw[0] ? 1000 : 0))
                .at(50, FLIP)
                .at(50.001, FLIP)
                .run(solver, 52)
                .completes()
                .withState(1000 * Math.expm1(0.001) * exp(-2))
                .withTimeEventCount(2);
    }

    @OnEverySolver
    void firesExactlyInABackwardRun(NamedSolver solver) {
        Run run = Model.ramp()
                .at(0, DOSE)
                .at(-0.1234567, DOSE)
                .at(-1, DOSE)
                .backward()
                .run(solver, -1)
                .completes()
                .withState(2);
        assertThat(run.events()).extracting(EventInfo::t).containsExactly(0.0, -0.1234567, -1.0);
    }
}
