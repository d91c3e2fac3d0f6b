package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.Solver;
import org.zerocross.testmodels.Model;

/** A step allocates nothing, with or without event functions to watch. */
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int STEPS = 20_000;

    @ParameterizedTest
    @CsvSource({"Dopri5,false", "Dopri5,true", "Dop853,true", "Vern9,true", "RungeKutta4,true"})
    void aLongRunAllocatesLessThanAByteAStep(NamedSolver method, boolean watched) {
        Model model = Model.oscillator().option("store_rows", false);
        if (watched) {
            model.event((t, y, sw) -> y[0] - 1.1).event((t, y, sw) -> 2 + Math.abs(y[1]));
        }
        Solver solver = model.option(method.name().equals("RungeKutta4") ? "h" : "maxh", 0.01)
                .solver(method);
        // The least of several runs, because one of them may generate a kernel or load a class.
        long least = Long.MAX_VALUE;
        for (int run = 1; run <= 4; run++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            solver.simulate(run * 0.01 * STEPS);
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(solver.getStatistics().get("nsteps")).isGreaterThanOrEqualTo(STEPS);
        assertThat(least).isLessThan(STEPS);
    }
}
