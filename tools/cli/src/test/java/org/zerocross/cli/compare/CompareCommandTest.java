package org.zerocross.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.example;
import static org.zerocross.cli.Invocation.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.cli.Invocation;

class CompareCommandTest {
    private static final Path DECAY = example("Decay");
    /** Far more than the runs need, so that a busy machine changes no outcome. */
    private static final String AMPLE = "--budget=60";

    @TempDir
    Path folder;

    @Test
    void theTableGivesTrueErrorsAndTheRecommendationMeetsTheAccuracy() throws IOException {
        Path svg = folder.resolve("work.svg");

        String out = Invocation.of("compare", DECAY, "--to=5", "--solvers=Dopri5,ExplicitEuler", AMPLE, "--plot", svg)
                .succeeded()
                .out();

        Matcher euler =
                Pattern.compile("ExplicitEuler +h 0.25 +(\\S+) +\\S+ +2[01]\\R").matcher(out);
        assertThat(euler.find()).as(out).isTrue();
        assertThat(Double.parseDouble(euler.group(1))).isCloseTo(Math.exp(-5) - Math.pow(0.75, 20), within(5e-5));
        assertThat(svg).content().contains("seconds", "evaluations", "Dopri5", "ExplicitEuler");

        List<String> lines = out.lines().toList();
        String[] advice = lines.get(lines.size() - 1).strip().split(" ");
        Invocation run = Invocation.of(Stream.concat(Stream.of("run", DECAY, "--to=5", "--json"), Stream.of(advice))
                .toArray());
        assertThat(run.json().at("/y/0").doubleValue()).isCloseTo(4 * Math.exp(-5), within(4e-6));
    }

    @Test
    void aSolverWithFixedStepsByDefaultIsVariedByItsStepSize() {
        String out = Invocation.of("compare", DECAY, "--to=5", "--solvers=Dopri5,ImplicitEuler", AMPLE)
                .succeeded()
                .out();

        Matcher euler = Pattern.compile("ImplicitEuler +h 0.25 +(\\S+) ").matcher(out);
        assertThat(euler.find()).as(out).isTrue();
        assertThat(Double.parseDouble(euler.group(1))).isCloseTo(Math.pow(1.25, -20) - Math.exp(-5), within(5e-5));
    }

    @Test
    void likeFailuresOfOneSolverShareARow() throws IOException {
        // Euler's method overshoots zero, and so takes the root of a negative number, while h exceeds 1/100.
        Path overshot = model(folder, "yd[0] = -100 * Math.pow(Math.sqrt(y[0]), 2) + 1e-3;", "");

        assertThat(Invocation.of("compare", overshot, "--to=1", "--solvers=Dopri5,ExplicitEuler", AMPLE)
                        .succeeded()
                        .out())
                .containsPattern(
                        "ExplicitEuler +h 0.05 +NOT_FINITE, down to h 0.013\\R ExplicitEuler +h 3.1e-3 +\\S*\\d");
    }

    @Test
    void aSolverThatRefusesAnOptionIsListedAsNotFitting() {
        Invocation compare =
                Invocation.of("compare", DECAY, "--to=1", "--solvers=Dopri5,RungeKutta4", "--set=maxh=0.5", AMPLE);

        assertThat(compare.succeeded().out())
                .containsPattern("RungeKutta4 .*does not fit")
                .endsWith("--set maxh=0.5" + System.lineSeparator());
    }

    @Test
    void aChaoticModelGetsNoFalsePromise() throws IOException {
        Path sensitive = model(folder, "yd[0] = 30 * (y[0] - Math.cos(t)) - Math.sin(t);", "");

        assertThat(Invocation.of("compare", sensitive, "--to=2", "--solvers=Dopri5,Dop853", AMPLE)
                        .succeeded()
                        .out())
                .contains("No run is known to reach an error of 1e-6", "may be chaotic");
    }

    @Test
    void aModelThatNeverReturnsIsGivenUp() throws IOException {
        Path stuck = model(folder, "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();", "");

        Invocation.of("compare", stuck, "--to=1", "--solvers=Dopri5", "--budget=0.05")
                .failed(1, "No solver finished", "--budget");
    }

    @Test
    void aModelThatThrowsIsShownWithItsLine() throws IOException {
        Invocation.of("compare", model(folder, "yd[1] = 0;", ""), "--to=1", "--solvers=Dopri5", AMPLE)
                .failed(1, "My model.java:4");
    }

    @Test
    void badInputIsRefused() {
        Invocation.of("compare", DECAY, "--to=0").failed(2, "initial time");
        Invocation.of("compare", DECAY, "--to=-1", "--solvers=Dopri5", AMPLE).failed(2, "backward");
        Invocation.of("compare", DECAY, "--to=1", "--set=rtol=1e-3").failed(2, "--accuracy");
        Invocation.of("compare", DECAY, "--to=1", "--budget=0").failed(2, "--budget");
    }
}
