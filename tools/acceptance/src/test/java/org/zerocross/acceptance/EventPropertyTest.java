package org.zerocross.acceptance;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.zerocross.Result;
import org.zerocross.testmodels.Model;

/** Where steps and runs happen to end changes no event. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class EventPropertyTest {
    @Provide
    Arbitrary<NamedSolver> solvers() {
        return Arbitraries.of(SolverNames.accurate()).map(NamedSolver::new);
    }

    @Property(seed = "4", tries = 100)
    void cuttingARunChangesNoEvent(@ForAll("solvers") NamedSolver solver, @ForAll long seed) {
        Random random = new Random(seed);
        double[] whole = ballPastASensor().run(solver, 8).completes().eventTimes();
        DoubleStream onEvents =
                random.ints(4, 0, whole.length).mapToDouble(k -> whole[k] + random.nextInt(-3, 4) * Math.ulp(whole[k]));
        double[] cuts = DoubleStream.concat(random.doubles(random.nextInt(30), 0, 8), onEvents)
                .sorted()
                .toArray();
        ballPastASensor()
                .run(
                        solver,
                        DoubleStream.concat(Arrays.stream(cuts), DoubleStream.of(8))
                                .toArray())
                .completes()
                .withEventsAt(whole);
    }

    private static Model ballPastASensor() {
        return Model.ball(0, 0.8).event((t, y, sw) -> y[0] - 0.3).event((t, y, sw) -> Math.cos(3 * t));
    }

    @Property(seed = "5")
    void aLevelAtAnAcceptedPointIsCrossedOnce(@ForAll("solvers") NamedSolver solver, @ForAll boolean backward) {
        double end = backward ? -2 : 2;
        Result earlier =
                Model.decay(1).option("backward", backward).run(solver, end).result();
        for (int row = 1; row < earlier.size() - 1; row++) {
            for (double factor : new double[] {1 - 1e-12, 1, 1 + 1e-12}) {
                double level = earlier.y(row, 0) * factor;
                Model.decay(1)
                        .event((t, y, sw) -> y[0] - level)
                        .option("backward", backward)
                        .run(solver, end)
                        .completes()
                        .withEventsAt(earlier.t(row));
            }
        }
    }
}
