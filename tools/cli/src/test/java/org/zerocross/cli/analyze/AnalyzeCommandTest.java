package org.zerocross.cli.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zerocross.bseries.Analysis;
import org.zerocross.cli.Invocation;
import org.zerocross.kernels.Tableau;

class AnalyzeCommandTest {
    @Test
    void printsOrdersErrorNormsAndProperties() {
        assertThat(lines(Invocation.of("analyze", "dopri5").succeeded().out()))
                .contains(
                        "Step 5 5 17 0, exactly 3.991e-4",
                        "Embedded 4 4 8 0, exactly 1.183e-3",
                        "Interpolant 4 4 8 0, exactly 8.789e-4",
                        "Real stability interval [-3.30657, 0]",
                        "Symplectic to order 5");
    }

    @Test
    void printsTheModifiedEquationOnRequest() {
        assertThat(lines(Invocation.of("analyze", "ExplicitEuler", "--terms", 3)
                        .succeeded()
                        .out()))
                .containsSequence("[[[]]] -1/6 1/3", "[[],[]] -1/3 1/6");
    }

    @Test
    void roundedCoefficientsFailAToleranceFinerThanTheirDigits() {
        Invocation strict = Invocation.of("analyze", "Dopri8", "--tolerance", "1e-30");
        assertThat(strict.exitCode()).isEqualTo(1);
        assertThat(strict.out()).contains("Step: FAILED", "raise --tolerance");
    }

    @Test
    void namesAMistypedCoefficient() {
        Tableau mistyped = Tableau.ofOrder(4)
                .stage("1/3")
                .stage("-1/3", "1")
                .stage("1", "-1.0001", "1")
                .weights("1/8", "3/8", "3/8", "1/8")
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AnalysisReport report =
                new AnalysisReport(mistyped, Analysis.DEFAULT_TOLERANCE, new PrintStream(out, true, UTF_8));
        assertThat(report.printShortfalls()).isTrue();
        assertThat(lines(out.toString(UTF_8)))
                .contains("[[]] -1/80000", "It has order 4 if a(4,2) is -1, not -1.0001.");
    }

    @Test
    void refusesWhatItCannotAnalyse() {
        Invocation.of("analyze", "ExplicitAdams").failed(2, "ExplicitAdams declares no tableau", "Dopri5");
        Invocation.of("analyze", "Dopri5", "--terms", 13).failed(2, "--terms must be 1 to 12");
        Invocation.of("analyze", "Dopri5", "--tolerance", 0.1).failed(2, "0 to 1e-7");
    }

    @Test
    void treesCountsEachOrder() {
        assertThat(lines(Invocation.of("trees", 12).succeeded().out()))
                .hasSize(13)
                .contains("4 4 2 1 3")
                .endsWith("12 4766 551 531 4235");
    }

    @Test
    void treesListsOneOrder() {
        assertThat(lines(Invocation.of("trees", 4, "--list").succeeded().out()))
                .hasSize(5)
                .endsWith("7 [[],[[]]] 8 1 [[],[[]]] superfluous", "8 [[],[],[]] 4 6 [[],[],[]]");
    }

    @Test
    void treesRefusesAnOrderTooLargeToEnumerate() {
        Invocation.of("trees", 40).failed(2, "1 to 16, not 40", "too many");
        Invocation.of("trees", 0).failed(2, "1 to 16, not 0");
    }

    private static List<String> lines(String text) {
        return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    }
}
