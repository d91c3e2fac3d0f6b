package org.zerocross.sensitivity.passes;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.Band;
import org.zerocross.Sparsity;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.recording.DrivenProblem;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Window;

/** An equation whose coefficients are the model's derivatives along one window of the run. */
abstract class LinearEquation extends DrivenProblem {
    /** The share of the run for which the solution may stay on a kink. Passing one is harmless. */
    private static final double LINGERING = 1e-3;

    final VariedModel model;
    final PointDifferences differences;
    final @Nullable ExactProduct exact;

    /** For each cell its parameter's place in the problem, or -1 if it is a field. */
    final int[] places;

    /** The model's, with any that it was seen to have beyond what it declares. */
    Couplings couplings;

    /** The model's as they were when the solver was last told. */
    Couplings known;

    /** The known ones as they lie in this equation's matrix. */
    Couplings matrix;

    double t = Double.NaN;
    double[] y = {};
    boolean[] sw = {};

    /** A time event makes the solver land here. */
    double target;

    private final ProductCheck check = new ProductCheck();
    private @Nullable Window window;
    private Optional<Sparsity> sparsity = Optional.empty();
    private double roughSince = Double.NaN;

    LinearEquation(VariedModel model, @Nullable ExactProduct exact, int dimension) {
        super(model.problem, new double[dimension], new boolean[0]);
        this.model = model;
        this.exact = exact;
        differences = new PointDifferences(model, model.dimension, model.problem::rhs);
        places = model.parameterPlaces();
        couplings = Couplings.of(model.problem);
        known = couplings;
        matrix = couplings;
    }

    /** Has {@code check} verify the problem's own product. */
    abstract void verify(ExactProduct product, ProductCheck check);

    /** Returns the places of this equation's matrix, given the model's. */
    abstract Couplings arrange(Couplings ofModel);

    /** Goes on to a window. The solver must start afresh, as the places of the matrix may have grown. */
    final void enter(Window next) {
        boolean first = window == null;
        window = next;
        sw = next.segment.sw();
        t = Double.NaN;
        // The golden section, which no symmetry of the model is likely to single out.
        moveTo(next.time(next.steps() * 0.618));
        couplings = couplings.covering(differences::reach);
        if (first || !couplings.equals(known)) {
            known = couplings;
            matrix = arrange(couplings);
            sparsity = matrix.sparsity(getDimension());
        }
        if (exact != null) {
            verify(exact, check);
        }
    }

    final Window window() {
        return Objects.requireNonNull(window, "No window was entered");
    }

    /** Looks up the run's state at a time, and returns whether that is a new one. */
    final boolean moveTo(double time) {
        double inside = window().segment.inside(time);
        if (inside == t) {
            return false;
        }
        requireNoLingering();
        t = inside;
        y = window().y(t);
        differences.moveTo(t, y, sw);
        return true;
    }

    private void requireNoLingering() {
        String variable = differences.roughIn;
        roughSince = variable == null ? Double.NaN : Double.isNaN(roughSince) ? t : roughSince;
        if (Math.abs(t - roughSince) > LINGERING * model.duration) {
            throw new Refusal(
                    Refusal.Kind.NOT_SMOOTH,
                    t,
                    "the solution stays where the rhs has no derivative by " + variable
                            + ", or is too noisy for finite differences");
        }
    }

    @Override
    public final Optional<Band> band() {
        return matrix.band();
    }

    @Override
    public final Optional<Sparsity> sparsity() {
        return sparsity;
    }

    @Override
    public final OptionalDouble timeEvents(double time, double[] state, boolean[] switches) {
        return time == target ? OptionalDouble.empty() : OptionalDouble.of(target);
    }
}
