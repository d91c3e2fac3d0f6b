package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.bseries.OrderConditions.Repair;
import org.zerocross.kernels.Tableau;

class MistypedDigitTest {
    private static final Tableau DOPRI5 = Methods.builtIn("Dopri5");

    @Test
    void aSlipInAnyEntryOfTheMatrixIsNamed() {
        // The last stage has no weight in the step.
        for (int i = 2; i < DOPRI5.a().size(); i++) {
            for (int j = 1; j < i; j++) {
                OrderConditions slipped = step(slip(DOPRI5.a(), i, j, "1e-3"), DOPRI5.b(), 1e-14);
                assertNamed(slipped, 5, "a(" + i + "," + j + ")", entry(DOPRI5.a(), i, j));
            }
        }
    }

    @Test
    void aSlipInAnyWeightIsNamed() {
        IntStream.rangeClosed(1, DOPRI5.b().size()).forEach(i -> {
            List<String> b = slip(List.of(DOPRI5.b()), 1, i, "-2e-9").get(0);
            assertNamed(
                    step(DOPRI5.a(), b, 1e-14), 5, "b(" + i + ")", DOPRI5.b().get(i - 1));
        });
    }

    @ParameterizedTest
    @CsvSource({"Dop853, 9, 6, 1e-10, 1e-14", "Dop853, 12, 4, 1e-20, 1e-26", "Vern9, 14, 9, 3e-7, 1e-14"})
    void aLateDigitOfALargeTableauIsNamed(String solver, int i, int j, String error, double tolerance) {
        Tableau tableau = Methods.builtIn(solver);
        OrderConditions slipped = step(slip(tableau.a(), i, j, error), tableau.b(), tolerance);
        assertNamed(slipped, tableau.order(), "a(" + i + "," + j + ")", entry(tableau.a(), i, j));
    }

    @Test
    void aSlipInTheInterpolantIsNamed() {
        ButcherTableau tableau = ButcherTableau.of(DOPRI5.a(), DOPRI5.b())
                .withInterpolant(List.of(), slip(DOPRI5.interpolant(), 4, 3, "1e-9"));
        assertNamed(Analysis.of(tableau).interpolant().orElseThrow(), 4, "p(4,3)", entry(DOPRI5.interpolant(), 4, 3));
    }

    @Test
    void twoSlipsFailButAreNotBlamedOnOneCoefficient() {
        OrderConditions slipped = step(slip(slip(DOPRI5.a(), 4, 2, "1e-3"), 6, 3, "1e-4"), DOPRI5.b(), 1e-14);
        assertThat(slipped.failures(2))
                .map(failure -> failure.tree().toString())
                .containsExactly("[[]]");
        assertThat(slipped.repairs(5)).isEmpty();
    }

    private static void assertNamed(OrderConditions slipped, int order, String position, String right) {
        assertThat(slipped.order()).isLessThan(order);
        List<Repair> repairs = slipped.repairs(order);
        assertThat(repairs).map(Repair::position).containsExactly(position);
        assertThat(repairs.get(0).needed().doubleValue())
                .isCloseTo(Coefficient.parse(right).doubleValue(), within(1e-14));
    }

    private static OrderConditions step(List<List<String>> a, List<String> b, double tolerance) {
        return Analysis.of(ButcherTableau.of(a, b), tolerance).method();
    }

    private static String entry(List<List<String>> rows, int i, int j) {
        return rows.get(i - 1).get(j - 1);
    }

    private static List<List<String>> slip(List<List<String>> rows, int i, int j, String error) {
        List<String> row = new ArrayList<>(rows.get(i - 1));
        BigDecimal right = new BigDecimal(Coefficient.parse(entry(rows, i, j)).toDecimal(60));
        row.set(j - 1, right.add(new BigDecimal(error)).toString());
        List<List<String>> changed = new ArrayList<>(rows);
        changed.set(i - 1, row);
        return changed;
    }
}
