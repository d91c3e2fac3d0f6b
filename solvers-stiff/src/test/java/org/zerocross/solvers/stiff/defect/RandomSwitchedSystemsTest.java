package org.zerocross.solvers.stiff.defect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.SimulationException;

/** For a larger sample, set the system property {@code systems}. */
class RandomSwitchedSystemsTest {
    private static final int SYSTEMS = Integer.getInteger("systems", 32);
    private static final List<String> SOLVERS = List.of("Radau5", "Rodas5P", "Bdf", "Auto");

    @Test
    void everyRunIsRightOrFailsLoudlyAndNearlyAllAreRight() {
        List<String> wrong = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        for (int seed = 0; seed < SYSTEMS; seed++) {
            SwitchedSystem system = RandomSystems.of(seed);
            Trial trial = new Trial(system);
            double tolerance = Math.pow(10, -3 - seed % 8);
            for (String name : SOLVERS) {
                try {
                    double error = trial.error(trial.run(name, system.withEvents(), tolerance), tolerance);
                    if (!(error <= 100)) {
                        wrong.add(name + " is " + error + " tolerances off with the seed " + seed);
                    }
                } catch (SimulationException e) {
                    failed.add(name + " ends with " + e.status() + " with the seed " + seed);
                }
            }
        }

        assertThat(wrong).isEmpty();
        assertThat(failed).hasSizeLessThanOrEqualTo(SYSTEMS * SOLVERS.size() / 100);
    }
}
