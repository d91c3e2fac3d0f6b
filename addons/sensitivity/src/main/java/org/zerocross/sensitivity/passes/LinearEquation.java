package org.zerocross.sensitivity.passes;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.recording.Window;

/** An equation whose coefficients are the model's derivatives along one window of the run. */
abstract class LinearEquation extends ExplicitProblem {
    final VariedModel model;
    final RhsDifferences differences;
    final @Nullable ExactProduct exact;
    /** For each cell its parameter's place in the problem, or -1 if it is a field. */
    final int[] places;

    double t = Double.NaN;
    double[] y = {};
    boolean[] sw = {};
    /** A time event makes the solver land here. */
    double target;

    private final ProductCheck check = new ProductCheck();
    private @Nullable Window window;

    LinearEquation(VariedModel model, @Nullable ExactProduct exact, int dimension) {
        super(new double[dimension], model.outputs.start());
        this.model = model;
        this.exact = exact;
        differences = new RhsDifferences(model);
        places = model.parameterPlaces();
    }

    /** Has {@code check} verify the problem's own product. */
    abstract void verify(ExactProduct product, ProductCheck check);

    final void enter(Window next) {
        window = next;
        sw = next.segment.sw();
        t = Double.NaN;
        if (exact != null) {
            verify(exact, check);
        }
    }

    final Window window() {
        return Objects.requireNonNull(window, "No window was entered");
    }

    /** Looks up the run's state at a time. */
    final void moveTo(double time) {
        double inside = window().segment.inside(time);
        if (inside != t) {
            t = inside;
            y = window().y(t);
            differences.moveTo(t, y, sw);
        }
    }

    @Override
    public final OptionalDouble timeEvents(double time, double[] state, boolean[] switches) {
        return time == target ? OptionalDouble.empty() : OptionalDouble.of(target);
    }
}
