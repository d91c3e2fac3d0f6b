package org.zerocross.runtime.dae;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;
import org.zerocross.linear.SparsePattern;

/** What depends on what in one mode of a DAE, and so in which blocks its consistent values are found. */
final class Structure {
    /** Takes a point off the zeros at which a dependence does not show, such as that of x y on x at y = 0. */
    private static final double OFFSET = 0x1p-12;

    /** Of an equation's terms. A smaller change, where terms cancel, is their rounding error. */
    private static final double CANCELLED = 64 * Math.ulp(1.0);

    /** The same for a column of dF/dyd. It is finer, since one column may hold both farads and femtofarads. */
    private static final double LEFT_OVER = 2 * Math.ulp(1.0);

    private final SemiExplicitForm form;
    private final Offsets offsets;
    private final Linearisation linearisation;
    private final List<NewtonBlock> constraints = new ArrayList<>();
    private final List<NewtonBlock> unknowns = new ArrayList<>();
    private final boolean[] moved;
    private @Nullable NewtonBlock algebraicRates;

    /** Analyses the equations near a point at which they are finite. */
    Structure(Equations equations, Candidates candidates, Jet near) {
        Jet point = genericPoint(equations, near);
        SparsePattern declared = candidates.near(point);
        SparseVector[] mass = equations.mass();
        if (mass == null) {
            mass = withoutRounding(new Differences(new SemiExplicitForm(equations)).dependencies(point, 1, declared));
        }
        form = new SemiExplicitForm(equations, mass);
        SparseVector[] rates = differentialPart(mass);
        SparseVector[] values = valueDependencies(point, declared == null ? null : form.transform(declared));
        offsets = new Offsets(values, rates);
        linearisation = new Linearisation(form, SparseVector.patternOfRows(values), SparseVector.patternOfRows(rates));
        moved = new boolean[equations.size()];
        if (offsets.unmatched() < 0 && offsets.index() <= equations.index()) {
            layOutBlocks();
        }
        boolean constrained = !constraints.isEmpty();
        for (int j = 0; j < moved.length; j++) {
            SparseVector direction = form.direction(j);
            for (int k = 0; k < direction.size(); k++) {
                moved[direction.index(k)] |= form.isAlgebraicVariable(j) || constrained;
            }
        }
    }

    private static Jet genericPoint(Equations equations, Jet near) {
        Jet point = new Jet(equations.size());
        point.copyFrom(near);
        SplittableRandom random = new SplittableRandom(0);
        for (int order = 0; order <= 1; order++) {
            double[] x = point.of(order);
            Arrays.setAll(x, j -> x[j] + OFFSET * random.nextDouble(0.5, 1) * (Math.abs(x[j]) + equations.typical(j)));
        }
        double[] residual = new double[equations.size()];
        equations.residual(point.t(), point.of(0), point.of(1), residual);
        return Checks.firstNotFinite(residual) < 0 ? point : near;
    }

    /** Where a residual adds a rate and takes it away again, what is left must not make the equation differential. */
    private static SparseVector[] withoutRounding(SparseVector[] mass) {
        SparseVector[] columns = SparseVector.transposed(mass);
        SparseVector[] rows = SparseVector.emptyMatrix(mass.length);
        for (int j = 0; j < columns.length; j++) {
            SparseVector column = columns[j];
            double total = IntStream.range(0, column.size())
                    .mapToDouble(k -> Math.abs(column.value(k)))
                    .sum();
            for (int k = 0; k < column.size(); k++) {
                if (Math.abs(column.value(k)) > LEFT_OVER * total) {
                    rows[column.index(k)].add(j, column.value(k));
                }
            }
        }
        return rows;
    }

    private SparseVector[] differentialPart(SparseVector[] mass) {
        SparseVector[] part = SparseVector.emptyMatrix(mass.length);
        for (int i = 0; i < mass.length; i++) {
            for (int k = 0; k < mass[i].size() && !form.isAlgebraicEquation(i); k++) {
                if (!form.isAlgebraicVariable(mass[i].index(k))) {
                    part[i].add(mass[i].index(k), mass[i].value(k));
                }
            }
        }
        return part;
    }

    private SparseVector[] valueDependencies(Jet point, @Nullable SparsePattern candidates) {
        Differences differences = new Differences(form);
        SparseVector[] seen = differences.dependencies(point, 0, candidates);
        double[] terms = differences.from(point).clone();
        double[] steps = new double[terms.length];
        double[] reached = new double[terms.length];
        Arrays.setAll(steps, j -> differences.longStep(point, 0, j));
        Arrays.setAll(reached, j -> form.magnitude(j, point.of(0)) + steps[j]);
        Arrays.setAll(terms, i -> Math.abs(terms[i]) + seen[i].absoluteDot(reached));
        form.inheritMagnitudes(terms);
        SparseVector[] real = SparseVector.emptyMatrix(seen.length);
        for (int i = 0; i < seen.length; i++) {
            for (int k = 0; k < seen[i].size(); k++) {
                int j = seen[i].index(k);
                if (!form.combines(i, j) || Math.abs(seen[i].value(k)) * steps[j] > CANCELLED * terms[i]) {
                    real[i].add(j, seen[i].value(k));
                }
            }
        }
        return real;
    }

    /** Rates that no algebraic equation needs come last, so that they cannot hold back the damping of those that do. */
    private void layOutBlocks() {
        for (int stage = 1 - offsets.index(); stage < 0; stage++) {
            int least = -stage;
            int[] equations = all().filter(i -> offsets.ofEquation(i) >= least).toArray();
            int[] variables = all().filter(j -> offsets.ofVariable(j) >= least).toArray();
            constraints.add(new NewtonBlock(form, linearisation, offsets, stage, equations, variables));
        }
        int[] early = offsets.withPrerequisites(
                all().filter(form::isAlgebraicEquation).toArray());
        int[] late = all().filter(i -> Arrays.binarySearch(early, i) < 0).toArray();
        if (early.length > 0) {
            unknowns.add(squareBlock(0, early));
            algebraicRates = squareBlock(1, early);
        }
        if (late.length > 0) {
            unknowns.add(squareBlock(0, late));
        }
    }

    private NewtonBlock squareBlock(int stage, int[] equations) {
        int[] variables = Arrays.stream(equations).map(offsets::variableOf).toArray();
        return new NewtonBlock(form, linearisation, offsets, stage, equations, variables);
    }

    private IntStream all() {
        return IntStream.range(0, form.size());
    }

    SemiExplicitForm form() {
        return form;
    }

    Offsets offsets() {
        return offsets;
    }

    Linearisation linearisation() {
        return linearisation;
    }

    /** Returns the blocks, in order, that put the differential variables on the constraints of a higher index. */
    List<NewtonBlock> constraints() {
        return constraints;
    }

    /** Returns the blocks, in order, that then give the algebraic variables and the rates of the others. */
    List<NewtonBlock> unknowns() {
        return unknowns;
    }

    void forgetMatrices() {
        linearisation.forget();
        constraints.forEach(NewtonBlock::forgetMatrix);
        unknowns.forEach(NewtonBlock::forgetMatrix);
        if (algebraicRates != null) {
            algebraicRates.forgetMatrix();
        }
    }

    /** Solves all those blocks, and returns whether that succeeded. */
    boolean solve(Jet jet) {
        boolean solved = true;
        for (int k = 0; k < constraints.size() && solved; k++) {
            solved = constraints.get(k).solve(jet);
        }
        for (int k = 0; k < unknowns.size() && solved; k++) {
            solved = unknowns.get(k).solve(jet);
        }
        return solved;
    }

    /** Completes a solution with the rates of the algebraic variables, where they exist. */
    void findAlgebraicRates(Jet jet) {
        if (algebraicRates != null) {
            algebraicRates.solveLinear(jet);
        }
    }

    /** Moves {@code blurred} by the uncertainty of a solution. */
    void blur(Jet solution, Jet blurred, boolean allRates) {
        unknowns.forEach(block -> block.blur(solution, blurred));
        if (allRates && algebraicRates != null) {
            algebraicRates.blur(solution, blurred);
        }
    }

    boolean movesAny() {
        return algebraicRates != null;
    }

    /** Returns whether solving can change a component of y. */
    boolean moves(int component) {
        return moved[component];
    }
}
