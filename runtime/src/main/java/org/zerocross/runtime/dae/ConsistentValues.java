package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.zerocross.Status;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.RunAbort;

/** Finds the algebraic variables and the derivative that go with the differential variables of a DAE. */
public final class ConsistentValues {
    /** Tried for every unknown if the given guess and one near it fail, a little scattered to break any symmetry. */
    private static final double[] OTHER_GUESSES = {0, 1, -1};

    private static final double SCATTER = 0.1;

    /** Of an equation's terms. No smooth function changes by this much from one floating-point time to the next. */
    private static final double JUMP = 1e-9;

    private final Equations equations;
    private final Candidates candidates;
    private final Inconsistency words;
    private final RecentProjections recent;
    private final Jet jet;
    private final double[] residual;
    private final double[] spare;

    /** That of the present mode, once values have been settled in it. */
    private @Nullable Structure structure;

    public ConsistentValues(Equations equations) {
        this.equations = equations;
        candidates = new Candidates(equations);
        words = new Inconsistency(equations);
        recent = new RecentProjections(equations.size());
        jet = new Jet(equations.size());
        residual = new double[equations.size()];
        spare = new double[equations.size()];
    }

    /**
     * Makes y and yd consistent in a mode that may be new, or else leaves them and ends the run. With {@code given} they
     * are the user's initial values, of which only those declared algebraic may change.
     */
    public void settle(double t, double[] y, double[] yd, boolean given) {
        forgetMode();
        jet.set(t, y, yd);
        RunAbort failure = attempt(y, given);
        if (failure != null) {
            candidates.doubt();
        }
        for (int guess = 0; failure != null && guess <= OTHER_GUESSES.length; guess++) {
            jet.set(t, y, yd);
            vary(guess);
            RunAbort next = attempt(y, given);
            failure = next == null || failure.status() == Status.NOT_FINITE ? next : failure;
        }
        if (failure != null) {
            throw failure;
        }
        deliver(jet, y, yd);
    }

    private void vary(int guess) {
        SplittableRandom random = new SplittableRandom(guess);
        for (int j = 0; j < equations.size(); j++) {
            double[] unknown = jet.of(equations.isAlgebraic(j) ? 0 : 1);
            double centre = guess == 0 ? unknown[j] : OTHER_GUESSES[guess - 1];
            unknown[j] = centre + SCATTER * random.nextDouble(0.5, 1) * (Math.abs(centre) + equations.typical(j));
        }
    }

    /** Returns why Newton's method failed from the jet, or null. */
    private @Nullable RunAbort attempt(double[] y, boolean given) {
        equations.residual(jet.t(), jet.of(0), jet.of(1), residual);
        if (Checks.firstNotFinite(residual) >= 0) {
            return words.notFinite(Checks.firstNotFinite(residual));
        }
        Structure found = new Structure(equations, candidates, jet);
        Offsets offsets = found.offsets();
        if (offsets.unmatched() >= 0) {
            return words.undetermined(largestAlgebraic(found.form()), offsets.unmatched());
        }
        if (offsets.index() > equations.index()) {
            return words.indexTooHigh(largestAlgebraic(found.form()), offsets);
        }
        for (NewtonBlock block : found.constraints()) {
            Violation before = block.largestResidual(jet);
            if (!block.solve(jet)) {
                return words.unsolved(block.largestUnsolved(jet));
            }
            int moved = movedTooFar(found.form(), y, false);
            if (moved >= 0) {
                return words.offConstraint(before, moved);
            }
        }
        Violation before = largestAlgebraic(found.form());
        for (NewtonBlock block : found.unknowns()) {
            if (!block.solve(jet)) {
                return words.unsolved(block.largestUnsolved(jet));
            }
        }
        int moved = given && equations.mass() == null ? movedTooFar(found.form(), y, true) : -1;
        if (moved >= 0) {
            return words.undeclared(before, moved);
        }
        found.findAlgebraicRates(jet);
        structure = found;
        return null;
    }

    private Violation largestAlgebraic(SemiExplicitForm form) {
        form.evaluate(jet.t(), jet.of(0), jet.of(1), residual);
        int worst = 0;
        for (int i = 1; i < residual.length; i++) {
            int kind = Boolean.compare(form.isAlgebraicEquation(i), form.isAlgebraicEquation(worst));
            worst = kind > 0 || (kind == 0 && Math.abs(residual[i]) > Math.abs(residual[worst])) ? i : worst;
        }
        return new Violation(worst, 0, residual[worst]);
    }

    /** Returns a variable that was to be kept and has moved by more than the solver's own errors explain, or -1. */
    private int movedTooFar(SemiExplicitForm form, double[] from, boolean undeclaredToo) {
        Arrays.setAll(spare, j -> jet.of(0)[j] - from[j]);
        form.toVariables(spare);
        for (int j = 0; j < spare.length; j++) {
            boolean kept = !equations.isAlgebraic(j) && (undeclaredToo || !form.isAlgebraicVariable(j));
            if (kept && Math.abs(spare[j]) > equations.slack(j, from[j])) {
                return j;
            }
        }
        return -1;
    }

    /**
     * Corrects values that the solver computed in the present mode, or leaves them and returns false. Calls that follow
     * one another share their matrices. Without {@code allRates}, those of the algebraic variables stay as they are.
     */
    public boolean project(double t, double[] y, double[] yd, boolean allRates) {
        boolean known = recent.recall(t, y, yd);
        if (known && !allRates) {
            return true;
        }
        jet.set(t, y, yd);
        Structure present = structure != null ? structure : new Structure(equations, candidates, jet);
        structure = present;
        if (!present.solve(jet)) {
            return false;
        }
        if (allRates) {
            present.findAlgebraicRates(jet);
        }
        if (known) {
            System.arraycopy(jet.of(1), 0, yd, 0, yd.length);
        } else {
            recent.add(y, jet);
            deliver(jet, y, yd);
        }
        return true;
    }

    /** Makes the next projection independent of those so far. */
    public void forgetMatrices() {
        recent.clear();
        if (structure != null) {
            structure.forgetMatrices();
        }
    }

    /** Notes that the mode may have changed. */
    public void forgetMode() {
        recent.clear();
        structure = null;
    }

    private static void deliver(Jet jet, double[] y, double[] yd) {
        System.arraycopy(jet.of(0), 0, y, 0, y.length);
        System.arraycopy(jet.of(1), 0, yd, 0, yd.length);
    }

    /** Returns whether the equations, which hold for y and yd, fail at a time that differs from theirs by rounding. */
    public boolean breakAt(double t, double[] y, double[] yd) {
        if (structure == null) {
            return true;
        }
        jet.set(t, y, yd);
        structure.form().evaluate(t, y, yd, residual);
        structure.linearisation().measureTerms(jet, true, spare);
        for (int i = 0; i < residual.length; i++) {
            if (!(Math.abs(residual[i]) <= JUMP * spare[i])) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an algebraic equation is further from holding than such errors in y would explain. */
    boolean isOffByMore(double t, double[] y, double[] yd, double[] errors) {
        Structure present = Objects.requireNonNull(structure);
        present.form().evaluate(t, y, yd, residual);
        present.linearisation().spread(errors, spare);
        for (int i = 0; i < residual.length; i++) {
            if (present.form().isAlgebraicEquation(i) && !(Math.abs(residual[i]) <= spare[i])) {
                return true;
            }
        }
        return false;
    }

    /** Writes the values that were settled last, moved by about the most that the solve's errors can have. */
    void blur(double[] y, double[] yd, boolean allRates) {
        Jet blurred = new Jet(y.length);
        blurred.copyFrom(jet);
        Objects.requireNonNull(structure).blur(jet, blurred, allRates);
        deliver(blurred, y, yd);
    }

    /** Returns whether {@link #project} can change this component of y. */
    boolean moves(int component) {
        return structure != null && structure.moves(component);
    }

    /** Returns whether {@link #project} moves differential variables too, onto the constraints of a higher index. */
    public boolean hasConstraints() {
        return structure != null && !structure.constraints().isEmpty();
    }

    /** Returns whether there is any algebraic equation. */
    public boolean movesAny() {
        return structure != null && structure.movesAny();
    }
}
