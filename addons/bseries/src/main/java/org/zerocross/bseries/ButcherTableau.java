package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.Tableau;

/**
 * The immutable, exact coefficients of any Runge-Kutta method, explicit or implicit, of at most 64 stages. Each is
 * given as text: an integer, a decimal or a fraction {@code p/q}. A row of the matrix may leave out its last zeros, and
 * its sum is taken as the stage's node. Bad text or a wrong length throws {@link IllegalArgumentException}.
 */
public final class ButcherTableau {
    private static final int MAX_STAGES = 64;

    private final Formula method;
    private final List<Formula> embedded;
    private final @Nullable Formula interpolant;

    private ButcherTableau(Formula method, List<Formula> embedded, @Nullable Formula interpolant) {
        this.method = method;
        this.embedded = embedded;
        this.interpolant = interpolant;
    }

    /** Returns the method with the matrix {@code a} and the weights {@code b}. */
    public static ButcherTableau of(List<List<String>> a, List<String> b) {
        return new ButcherTableau(step(square(Matrix.parse(a)), b), List.of(), null);
    }

    /** Returns a solver's tableau. If it has no interpolant, it gets the cubic Hermite one with which it runs. */
    public static ButcherTableau from(Tableau tableau) {
        ButcherTableau converted = of(tableau.a(), tableau.b());
        for (Tableau.Embedded formula : tableau.embedded()) {
            converted = converted.withEmbedded(formula.weights());
        }
        return tableau.interpolant().isEmpty()
                ? new ButcherTableau(converted.method, converted.embedded, hermite(converted.method))
                : converted.withInterpolant(tableau.extraStages(), tableau.interpolant());
    }

    /** Returns this tableau with one more set of embedded weights. */
    public ButcherTableau withEmbedded(List<String> weights) {
        List<Formula> more = new ArrayList<>(embedded);
        more.add(step(method.a(), weights));
        return new ButcherTableau(method, List.copyOf(more), interpolant);
    }

    /**
     * Returns this tableau with the interpolant y(t + s h) = y + h sum b(s) k.
     *
     * @param extraStages the further rows of the matrix that it needs, if any
     * @param polynomials b(s) for every stage, extra ones included, as the coefficients of s, s^2 and so on
     */
    public ButcherTableau withInterpolant(List<List<String>> extraStages, List<List<String>> polynomials) {
        Matrix a = square(method.a().above(Matrix.parse(extraStages)));
        requireOnePerStage("polynomials", polynomials.size(), a);
        return new ButcherTableau(
                method, embedded, new Formula(a, Matrix.parse(polynomials).transposed(), true));
    }

    Formula method() {
        return method;
    }

    List<Formula> embedded() {
        return embedded;
    }

    Optional<Formula> interpolant() {
        return Optional.ofNullable(interpolant);
    }

    private static Formula step(Matrix a, List<String> weights) {
        requireOnePerStage("weights", weights.size(), a);
        return new Formula(a, Matrix.parse(List.of(weights)), false);
    }

    private static Formula hermite(Formula method) {
        int stages = method.a().height();
        // By power of s, the factors of the increment, of the slope at the start and of the slope at the end.
        int[][] basis = {{0, 1, 0}, {3, -2, -1}, {-2, 1, 1}};
        Matrix weights = Matrix.of(
                basis.length,
                stages + 1,
                (power, stage) -> method.weights()
                        .get(0, stage)
                        .times(Coefficient.of(basis[power][0]))
                        .plus(Coefficient.of(stage == 0 ? basis[power][1] : stage == stages ? basis[power][2] : 0)));
        return new Formula(method.a().above(method.weights()), weights, true);
    }

    private static Matrix square(Matrix a) {
        if (a.height() < 1 || a.height() > MAX_STAGES) {
            throw new IllegalArgumentException("A tableau has 1 to " + MAX_STAGES + " stages, not " + a.height());
        }
        for (int i = 0; i < a.height(); i++) {
            if (a.rows().get(i).size() > a.height()) {
                throw new IllegalArgumentException(
                        "Row " + (i + 1) + " has more entries than the " + a.height() + " stages");
            }
        }
        return a;
    }

    private static void requireOnePerStage(String what, int count, Matrix a) {
        if (count != a.height()) {
            throw new IllegalArgumentException(a.height() + " stages need as many " + what + ", not " + count);
        }
    }
}
