package org.zerocross.runtime.surfaces;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Sparsity;
import org.zerocross.events.surfaces.Constraints;
import org.zerocross.events.surfaces.Mode;
import org.zerocross.runtime.report.Counters;

/** The smooth problem of the present mode. A stepper is given it in the model's place, and needs to know no more. */
final class ConstrainedProblem extends ExplicitProblem {
    private final ExplicitProblem model;
    private final Mode mode;
    private final Counters counters;
    private final Jacobian withoutHeld = this::setUnlessHeld;

    /** Null until the first run has begun. */
    private @Nullable Constraints constraints;

    private @Nullable Jacobian filling;

    ConstrainedProblem(ExplicitProblem model, Mode mode, Counters counters) {
        super(model.getY0(), model.getT0(), model.getSw0());
        this.model = model;
        this.mode = mode;
        this.counters = counters;
    }

    void follow(Constraints current) {
        constraints = current;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        if (constraints == null) {
            model.rhs(t, y, sw, yd);
        } else {
            // The stepper has counted one call, but the model gets as many as the mode takes.
            counters.rhsCalls--;
            constraints.rhs(t, y, sw, yd);
        }
    }

    private double[] confined(double[] y) {
        return constraints == null ? y : constraints.confined(y);
    }

    @Override
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        filling = jacobian;
        return (constraints == null || !constraints.slides()) && model.jacobian(t, confined(y), sw, withoutHeld);
    }

    private void setUnlessHeld(int row, int column, double value) {
        boolean valid = Math.min(row, column) >= 0 && Math.max(row, column) < getDimension();
        if (!(valid && (mode.holds(row) || mode.holds(column)))) {
            Objects.requireNonNull(filling).set(row, column, value);
        }
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        model.stateEvents(t, confined(y), sw, g);
    }

    @Override
    public int stateEventCount() {
        return model.stateEventCount();
    }

    @Override
    public Optional<Band> band() {
        return model.band();
    }

    @Override
    public Optional<Sparsity> sparsity() {
        return model.sparsity();
    }

    @Override
    public double lowerBound(int component) {
        return model.lowerBound(component);
    }

    @Override
    public double upperBound(int component) {
        return model.upperBound(component);
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public String stateName(int component) {
        return model.stateName(component);
    }

    @Override
    public String eventName(int event) {
        return model.eventName(event);
    }
}
