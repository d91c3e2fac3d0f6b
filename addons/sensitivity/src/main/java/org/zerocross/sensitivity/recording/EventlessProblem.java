package org.zerocross.sensitivity.recording;

import java.util.Optional;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Sparsity;

/** A model's differential equation without its events and hooks. */
class EventlessProblem extends DrivenProblem {
    final ExplicitProblem model;

    EventlessProblem(ExplicitProblem model, double[] y0) {
        super(model, y0, model.getSw0());
        this.model = model;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        model.rhs(t, y, sw, yd);
    }

    @Override
    public final boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        return model.jacobian(t, y, sw, jacobian);
    }

    @Override
    public final Optional<Band> band() {
        return model.band();
    }

    @Override
    public final Optional<Sparsity> sparsity() {
        return model.sparsity();
    }

    @Override
    public final double lowerBound(int component) {
        return model.lowerBound(component);
    }

    @Override
    public final double upperBound(int component) {
        return model.upperBound(component);
    }

    @Override
    public final String name() {
        return model.name();
    }

    @Override
    public final String stateName(int component) {
        return model.stateName(component);
    }
}
