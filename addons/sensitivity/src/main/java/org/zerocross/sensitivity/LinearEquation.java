package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Tolerance;

/** An equation whose coefficients are the model's derivatives along one window of the run. */
abstract class LinearEquation extends ExplicitProblem {
    final Model model;
    final RhsDifferences differences;
    /** For each cell its parameter's place in the problem, or -1 if it is a field. */
    final int[] places;

    double t = Double.NaN;
    double[] y = {};
    boolean[] sw = {};
    /** A time event makes the solver land here. */
    double target;

    private @Nullable Segment segment;
    private @Nullable Window window;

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
}
