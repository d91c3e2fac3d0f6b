package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.Tolerance;

/** An equation whose coefficients are the model's derivatives along one window of the run. */
abstract class LinearEquation extends ExplicitProblem {
    /**
     * How many of the run's steps one step may cover. An equation that is at rest, or whose integrals are left out of
     * the norm, gives error control nothing to go by, and would stride over what the run had to resolve.
     */
    static final double STRIDE = 1.5;

    final Model model;
    final RhsDifferences differences;
    /** For each cell its parameter's place in the problem, or -1 if it is a field. */
    final int[] places;

    double t = Double.NaN;
    double[] y = {};
    boolean[] sw = {};

    private @Nullable Segment segment;
    private @Nullable Window window;
    private double target;
    private double advice = Double.POSITIVE_INFINITY;

    LinearEquation(Model model, int dimension) {
        super(new double[dimension], model.outputs.start());
        this.model = model;
        differences = new RhsDifferences(model);
        places = model.parameterPlaces();
    }

    /** Replaces an absolute tolerance of 0, which cannot be met by derivatives that start as 0. */
    static Method withAbsoluteTolerance(Method method) {
        double[] atol = method.get(Options.ATOL).toArray();
        double fallback = 1e-3 * Vectors.largest(method.get(Options.RTOL).toArray());
        Arrays.setAll(atol, i -> atol[i] > 0 ? atol[i] : fallback);
        return method.with(Options.ATOL, Tolerance.of(atol));
    }

    /** Returns the cells that exact products know nothing of. */
    final List<Cell> fields() {
        return model.cells().stream().filter(cell -> cell.parameter() == null).toList();
    }

    final void enter(Segment newSegment, Window newWindow) {
        segment = newSegment;
        window = newWindow;
        sw = newSegment.sw;
        t = Double.NaN;
    }

    /** Looks up the run's state at a time. */
    final void moveTo(double time) {
        if (segment == null || window == null) {
            throw new IllegalStateException("No window was entered");
        }
        double inside = segment.inside(time);
        if (inside != t) {
            t = inside;
            y = window.y(t);
            differences.moveTo(t, y, sw);
        }
    }

    @Override
    public final OptionalDouble timeEvents(double time, double[] state, boolean[] switches) {
        return time == target ? OptionalDouble.empty() : OptionalDouble.of(target);
    }

    /**
     * Returns the solution at {@code to}, which like {@code from} lies in the window.
     *
     * @param stride as {@link #STRIDE}, or 0 if the solver's steps are given
     */
    final double[] advance(Solver solver, double stride, double[] state, double from, double to) {
        if (from == to || window == null) {
            return state;
        }
        target = to;
        solver.reInit(from, state, null);
        if (stride == 0) {
            return solver.simulate(to, 1).finalState();
        }
        double direction = Math.signum(to - from);
        while (solver.t() != to) {
            double now = solver.t();
            double limit = Math.min(window.reach(now, direction, stride), 2 * Math.abs(to - now));
            solver.step(Math.max(Math.min(advice, limit), 64 * Math.ulp(now)));
            // The last step is cut short, and says nothing of the next stretch.
            advice = solver.t() == to ? advice : solver.nextStepSize();
        }
        return solver.y();
    }
}
