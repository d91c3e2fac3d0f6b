package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;

/** The cost of a step on either side of each dimension at which the kernels change their form. */
final class SizesSuite implements Suite {
    private static final int[] SIZES = {4, 5, 7, 8, 9, 16, 17, 32, 64, 256, 511, 512, 4096, 4097};
    private static final double SECONDS = 15;

    @Override
    public String name() {
        return "sizes";
    }

    @Override
    public void run(PrintStream out) {
        List<Model> models = IntStream.of(SIZES)
                .<Model>mapToObj(n -> new ChainModels.Ladder(n, 40))
                .toList();
        double[] seconds = Stopwatch.best(
                SECONDS, models.stream().map(Library.ZEROCROSS::solving).toList());
        try (Table table = new Table(out, "ladder of n", "nanoseconds a step", "for each component")) {
            for (int i = 0; i < SIZES.length; i++) {
                Model model = models.get(i);
                long steps = Library.zerocross("Dopri5", model, Library.TOLERANCE)
                        .simulate(model.end, 1)
                        .statistics()
                        .get("nsteps");
                table.row(SIZES[i], 1e9 * seconds[i] / steps, 1e9 * seconds[i] / steps / SIZES[i]);
            }
        }
    }
}
