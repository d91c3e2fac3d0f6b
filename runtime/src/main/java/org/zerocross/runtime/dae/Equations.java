package org.zerocross.runtime.dae;

import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;
import org.zerocross.Tolerance;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.setup.Settings;

/** Either kind of DAE as F(t, y, yd) = 0 in the solver's present mode, with the scales that its tolerances imply. */
public final class Equations {
    /** The size to assume for a variable whose absolute tolerance is 0. */
    private static final double SMALL = 1e-6;

    /** How many tolerances an interpolant, or the drift from a hidden constraint, may be off by. */
    private static final double TOLERANCES_OF_SLACK = 1e3;

    /** Derivatives look back if the room ahead is less than this share of that behind. */
    private static final double CRAMPED = 1e-3;

    private final Problem problem;
    private final DaeKind kind;
    private final boolean[] sw;
    private final Counters counters;
    private final Tolerance atol;
    private final Tolerance rtol;
    private final double direction;
    private final SparseVector @Nullable [] mass;
    private final boolean[] algebraic;

    private double first = Double.NEGATIVE_INFINITY;
    private double last = Double.POSITIVE_INFINITY;

    /** Follows the live switches {@code sw}. */
    public Equations(Problem problem, DaeKind kind, boolean[] sw, Settings settings, Counters counters) {
        this.problem = problem;
        this.kind = kind;
        this.sw = sw;
        this.counters = counters;
        atol = settings.get(Options.ATOL);
        rtol = settings.get(Options.RTOL);
        direction = settings.direction();
        SparseMatrix matrix = kind.mass();
        mass = matrix == null ? null : rowsOf(matrix);
        algebraic = new boolean[problem.getDimension()];
        SparseVector[] columns = mass == null ? null : SparseVector.transposed(mass);
        for (int j = 0; j < algebraic.length; j++) {
            algebraic[j] = columns == null ? ((ImplicitProblem) problem).algebraic(j) : columns[j].size() == 0;
        }
    }

    private static SparseVector[] rowsOf(SparseMatrix matrix) {
        SparseVector[] rows = SparseVector.emptyMatrix(matrix.size());
        for (int i = 0; i < rows.length; i++) {
            int[] columns = matrix.columns(i);
            double[] values = matrix.values(i);
            for (int k = 0; k < columns.length; k++) {
                if (values[k] != 0) {
                    rows[i].add(columns[k], values[k]);
                }
            }
        }
        return rows;
    }

    /** Keeps the times that the model sees between these, which are in the order of the run. */
    public void setWindow(double from, double to) {
        first = from;
        last = to;
    }

    /** Returns the signed time from {@code t} to the end of the window, or to its start if the end is at hand. */
    double room(double t) {
        double ahead = Double.isFinite(last) ? last - t : direction * Math.max(1, Math.abs(t));
        double behind = first - t;
        if (direction * ahead > -direction * CRAMPED * behind) {
            return ahead;
        }
        return direction * behind < 0 ? behind : direction;
    }

    /** Writes F: the residual of an implicit problem, or rhs - M yd. */
    public void residual(double t, double[] y, double[] yd, double[] r) {
        double inside = Math.max(Math.min(first, last), Math.min(Math.max(first, last), t));
        counters.rhsCalls++;
        if (mass == null) {
            ((ImplicitProblem) problem).res(inside, y, yd, sw, r);
            return;
        }
        ((ExplicitProblem) problem).rhs(inside, y, sw, r);
        for (int i = 0; i < r.length; i++) {
            r[i] -= mass[i].dot(yd);
        }
    }

    public Problem problem() {
        return problem;
    }

    boolean[] switches() {
        return sw.clone();
    }

    public int size() {
        return algebraic.length;
    }

    int index() {
        return kind.index();
    }

    /** Returns M by rows, or null for an implicit problem. */
    SparseVector @Nullable [] mass() {
        return mass;
    }

    /** Returns whether the problem calls a component algebraic, or its column of M is zero. */
    public boolean isAlgebraic(int component) {
        return algebraic[component];
    }

    double tolerance(int component, double value) {
        double size = atol.get(component) > 0 ? Math.abs(value) : Math.abs(value) + SMALL;
        return atol.get(component) + rtol.get(component) * size;
    }

    /** Returns the size below which a component counts as zero, but at most 1. */
    double typical(int component) {
        return atol.get(component) > 0 ? Math.min(1, atol.get(component) / rtol.get(component)) : SMALL;
    }

    /** Returns how far a computed value can be from a consistent one. For a loose tolerance it is not all of the value. */
    double slack(int component, double value) {
        double tolerance = tolerance(component, value);
        double size = Math.abs(value) + typical(component);
        return Math.min(TOLERANCES_OF_SLACK * tolerance, Math.max(tolerance, Math.sqrt(tolerance * size)));
    }
}
