package org.zerocross.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.zerocross.events.Curves.Root;

/** Random functions on the span from 0 to 1, stretched to either direction and to lengths from 1e-12 to 1e9. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RandomFunctionsTest {
    private static final int BRUTE_FORCE_SAMPLES = 10_000;

    @Provide
    Arbitrary<Double> ends() {
        return Arbitraries.integers()
                .between(-12, 9)
                .flatMap(decade -> Arbitraries.of(Math.pow(10, decade), -Math.pow(10, decade)));
    }

    @Property(seed = "1")
    void findsEveryRootOfAPolynomial(@ForAll Steps steps, @ForAll("ends") double end, @ForAll long seed) {
        Random random = new Random(seed);
        double[] roots = random.doubles(1 + random.nextInt(6), 0.01, 0.98)
                .flatMap(root -> random.nextBoolean()
                        ? DoubleStream.of(root)
                        : DoubleStream.of(root, root + Math.pow(10, -2 - 5 * random.nextDouble())))
                .sorted()
                .toArray();
        findsExactly(roots, steps, end, x -> Arrays.stream(roots).reduce(1, (product, root) -> product * (x - root)));
    }

    @Property(seed = "2")
    void findsEveryRootOfASinusoid(@ForAll Steps steps, @ForAll("ends") double end, @ForAll long seed) {
        Random random = new Random(seed);
        double frequency = Math.pow(10, 2.7 * random.nextDouble());
        double phase = 2 * Math.PI * random.nextDouble();
        double level = (random.nextBoolean() ? 1 : -1) * (1 - Math.pow(10, -5 * random.nextDouble()));
        double[] roots = IntStream.range(0, 90)
                .mapToDouble(k -> 2 * Math.PI * k)
                .flatMap(turn -> DoubleStream.of(turn + Math.asin(level), turn + Math.PI - Math.asin(level)))
                .map(angle -> (angle - phase) / frequency)
                .filter(root -> root > 0 && root < 1)
                .toArray();
        findsExactly(roots, steps, end, x -> Math.sin(frequency * x + phase) - level);
    }

    @Property(seed = "3")
    void findsEveryNotchOfADistance(@ForAll Steps steps, @ForAll("ends") double end, @ForAll long seed) {
        Random random = new Random(seed);
        double centre = random.nextDouble(0.05, 0.95);
        double radius = Math.pow(10, random.nextDouble(-7, -2));
        double power = random.nextBoolean() ? 1 : 0.5;
        findsExactly(
                new double[] {centre - radius, centre + radius},
                steps,
                end,
                x -> Math.pow(Math.abs(x - centre), power) - Math.pow(radius, power));
    }

    private static void findsExactly(double[] roots, Steps steps, double end, DoubleUnaryOperator g) {
        List<Root> found = new Curves(t -> g.applyAsDouble(t / end)).roots(0, end, steps);
        assertThat(found.stream().mapToDouble(root -> root.t() / end).toArray()).containsExactly(roots, within(1e-10));
        int side = (int) Math.signum(g.applyAsDouble(0));
        for (Root root : found) {
            side = -side;
            assertThat(root.direction()).isEqualTo(side);
        }
    }

    /** The locator may find more than the samples do, but then in pairs between two of them. */
    @Property(seed = "4", tries = 150)
    void agreesWithBruteForceSampling(@ForAll Steps steps, @ForAll("ends") double end, @ForAll long seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator[] functions = Stream.generate(
                        () -> formula(random, 2).compose(t -> t / end))
                .limit(1 + random.nextInt(4))
                .toArray(DoubleUnaryOperator[]::new);
        List<Root> found = new Curves(functions).roots(0, end, steps);

        assertThat(found.stream().mapToDouble(root -> root.t() / end).toArray()).isSorted();
        int[][] rises = new int[functions.length][BRUTE_FORCE_SAMPLES];
        for (Root root : found) {
            DoubleUnaryOperator g = functions[root.function()];
            assertThat(root.direction() * g.applyAsDouble(root.t()) + 0.0).isNotNegative();
            assertThat(root.direction() * g.applyAsDouble(root.t() - 1e-10 * end))
                    .isNegative();
            rises[root.function()][(int) (root.t() / end * BRUTE_FORCE_SAMPLES)] += root.direction();
        }
        for (int i = 0; i < functions.length; i++) {
            DoubleUnaryOperator g = functions[i];
            int[] above = IntStream.rangeClosed(0, BRUTE_FORCE_SAMPLES)
                    .map(k -> g.applyAsDouble(end * k / BRUTE_FORCE_SAMPLES) > 0 ? 1 : 0)
                    .toArray();
            int[] sampled = IntStream.range(0, BRUTE_FORCE_SAMPLES)
                    .map(k -> above[k + 1] - above[k])
                    .toArray();
            assertThat(Arrays.mismatch(rises[i], sampled))
                    .as("first gap that differs, function %d", i)
                    .isEqualTo(-1);
        }
    }

    /** Sums and products of waves, lines, notches and resonances. A minimum could hide one of them without trace. */
    private static DoubleUnaryOperator formula(Random random, int depth) {
        if (depth == 0) {
            double centre = random.nextDouble();
            double pace = Math.pow(10, 2.5 * random.nextDouble());
            double level = random.nextDouble(0.01, 1.2);
            return switch (random.nextInt(4)) {
                case 0 -> x -> Math.sin(pace * (x - centre)) + level;
                case 1 -> x -> level * (x - centre);
                case 2 -> x -> Math.abs(x - centre) - level / pace;
                default -> x -> level - 1 / (1 + Math.pow(pace * (x - centre), 2));
            };
        }
        DoubleUnaryOperator a = formula(random, random.nextInt(depth));
        DoubleUnaryOperator b = formula(random, depth - 1);
        return random.nextBoolean()
                ? x -> a.applyAsDouble(x) + b.applyAsDouble(x)
                : x -> a.applyAsDouble(x) * b.applyAsDouble(x);
    }
}
