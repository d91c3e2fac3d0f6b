package org.zerocross.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.cli.Invocation;

class ProgressTest {
    /** Waits half way until something has been drawn on standard error. */
    private static final String WAIT_FOR_THE_BAR = """
            boolean waited;
            volatile boolean drawn;
            {
                System.setErr(new java.io.PrintStream(System.err) {
                    public void print(String text) { super.print(text); drawn = true; }
                });
            }
            public boolean stepEvents(SolverState state) {
                for (int i = 0; state.t() > 0.5 && !waited && !drawn && i < 400; i++) {
                    java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
                }
                waited = state.t() > 0.5;
                return false;
            }
            """;

    @BeforeEach
    void pretendToBeOnATerminal() {
        System.setProperty(Progress.COLUMNS_PROPERTY, "80");
    }

    @AfterEach
    void leaveTheTerminal() {
        System.clearProperty(Progress.COLUMNS_PROPERTY);
    }

    @Test
    void aLongRunShowsHowFarItIsAndThenErasesTheBar(@TempDir Path folder) throws IOException {
        Path slow = Invocation.model(folder, "yd[0] = -y[0];", WAIT_FOR_THE_BAR);

        Invocation run =
                Invocation.of("run", slow, "--to", 1, "--set", "maxh=0.01").succeeded();

        assertThat(run.err()).containsPattern("Mine +(49|50)%").endsWith(" ".repeat(79) + "\r");
    }

    @Test
    void thereIsNoBarWithoutATerminal() {
        leaveTheTerminal();

        try (Progress progress = Progress.start("task", 1)) {
            assertThat(progress.canAppear()).isFalse();
        }
    }
}
