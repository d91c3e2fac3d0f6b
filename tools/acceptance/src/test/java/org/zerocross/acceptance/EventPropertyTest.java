package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.zerocross.Result;

/** Random event functions with known roots, in both directions and at time scales from 1e-12 to 1e9. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class EventPropertyTest {
    @Provide
    Arbitrary<String> solvers() {
        return Arbitraries.of(SolverNames.accurate());
    }

    @Property(seed = "1")
    void findsEveryRootOfAPolynomial(
            @ForAll("solvers") String solver,
            @ForAll @IntRange(min = -12, max = 9) int decade,
            @ForAll boolean backward,
            @ForAll long seed) {
        Random random = new Random(seed);
        double end = (backward ? -1 : 1) * Math.pow(10, decade);
        double[] roots = random.doubles(1 + random.nextInt(6), 0.01, 0.98)
                .flatMap(root -> random.nextBoolean()
                        ? DoubleStream.of(root)
                        : DoubleStream.of(root, root + Math.pow(10, -2 - 5 * random.nextDouble())))
                .sorted()
                .toArray();
        findsExactly(roots, solver, end, (t, y, sw) -> {
            double product = 1;
            for (double root : roots) {
                product *= t / end - root;
            }
            return product;
        });
    }

    @Property(seed = "2")
    void findsEveryRootOfASinusoid(
            @ForAll("solvers") String solver,
            @ForAll @IntRange(min = -12, max = 9) int decade,
            @ForAll boolean backward,
            @ForAll long seed) {
        Random random = new Random(seed);
        double end = (backward ? -1 : 1) * Math.pow(10, decade);
        double frequency = Math.pow(10, 2.7 * random.nextDouble());
        double phase = 2 * Math.PI * random.nextDouble();
        double level = (random.nextBoolean() ? 1 : -1) * (1 - Math.pow(10, -5 * random.nextDouble()));
        double[] roots = IntStream.range(0, 90)
                .mapToDouble(k -> 2 * Math.PI * k)
                .flatMap(turn -> DoubleStream.of(turn + Math.asin(level), turn + Math.PI - Math.asin(level)))
                .map(angle -> (angle - phase) / frequency)
                .filter(root -> root > 0 && root < 1)
                .toArray();
        findsExactly(roots, solver, end, (t, y, sw) -> Math.sin(frequency * (t / end) + phase) - level);
    }

    @Property(seed = "3")
    void findsEveryNotchOfADistance(
            @ForAll("solvers") String solver,
            @ForAll @IntRange(min = -12, max = 9) int decade,
            @ForAll boolean backward,
            @ForAll long seed) {
        Random random = new Random(seed);
        double end = (backward ? -1 : 1) * Math.pow(10, decade);
        double centre = random.nextDouble(0.05, 0.95);
        double radius = Math.pow(10, random.nextDouble(-7, -2));
        double power = random.nextBoolean() ? 1 : 0.5;
        findsExactly(
                new double[] {centre - radius, centre + radius},
                solver,
                end,
                (t, y, sw) -> Math.pow(Math.abs(t / end - centre), power) - Math.pow(radius, power));
    }

    /** The roots are shares of the span. The state is too dull to shorten any step. */
    private static void findsExactly(double[] roots, String solver, double end, Model.Formula g) {
        Run run = new Model()
                .state(0, (t, y, sw) -> 1 / end)
                .event(g)
                .option("backward", end < 0)
                .run(solver, end)
                .completes()
                .to(1e-10 * Math.abs(end))
                .withEventsAt(Arrays.stream(roots).map(root -> root * end).toArray());
        int side = (int) Math.signum(g.of(0, null, null));
        for (var event : run.events()) {
            side = -side;
            assertThat(event.state(0)).isEqualTo(side);
        }
    }

    @Property(seed = "4", tries = 100)
    void cuttingARunChangesNoEvent(@ForAll("solvers") String solver, @ForAll long seed) {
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
    void aLevelAtAnAcceptedPointIsCrossedOnce(@ForAll("solvers") String solver, @ForAll boolean backward) {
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
