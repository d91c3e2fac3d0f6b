package org.zerocross.commonsmath;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Objects;
import org.apache.commons.math3.ode.ExpandableStatefulODE;
import org.apache.commons.math3.ode.sampling.AbstractStepInterpolator;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * A solver's last step as Commons Math's handlers see it. They may ask for derivatives, for times outside the step and
 * for lasting copies, none of which a solver gives, so its interpolant is read into a curve when first needed.
 */
final class SolverStep extends AbstractStepInterpolator {
    private static final long serialVersionUID = 1L;

    /** Null in a copy, which has its curve. */
    private final transient @Nullable StepReader reader;

    private final transient double[] previousState;
    private transient @Nullable NewtonPolynomial states;
    /** The states together with their derivatives, once those are asked for. */
    private transient @Nullable StepCurve curve;

    /** Called by deserialisation. */
    public SolverStep() {
        reader = null;
        previousState = new double[0];
    }

    SolverStep(ExpandableStatefulODE equations, boolean forward, StepReader reader) {
        super(equations.getCompleteState(), forward, equations.getPrimaryMapper(), equations.getSecondaryMappers());
        this.reader = reader;
        previousState = new double[currentState.length];
    }

    private SolverStep(SolverStep original) {
        super(original);
        reader = null;
        previousState = new double[0];
        curve = original.curve;
    }

    void restartAt(double t, double[] y) {
        System.arraycopy(y, 0, currentState, 0, y.length);
        storeTime(t);
    }

    void advanceTo(double t, double[] y) {
        System.arraycopy(currentState, 0, previousState, 0, y.length);
        shift();
        restartAt(t, y);
        curve = null;
        states = null;
    }

    private NewtonPolynomial states() {
        if (states == null) {
            states = Objects.requireNonNull(reader)
                    .states(getGlobalPreviousTime(), previousState, getGlobalCurrentTime(), currentState);
        }
        return states;
    }

    /** Every step is asked for its final state, and most for nothing else. */
    @Override
    protected void computeInterpolatedStateAndDerivatives(double theta, double timeToEnd) {
        if (curve != null || timeToEnd != 0) {
            (curve != null ? curve : states()).evaluate(interpolatedTime, interpolatedState, interpolatedDerivatives);
        }
        if (timeToEnd == 0) {
            System.arraycopy(currentState, 0, interpolatedState, 0, currentState.length);
        }
    }

    @Override
    public double[] getInterpolatedDerivatives() {
        doFinalize();
        return super.getInterpolatedDerivatives();
    }

    @Override
    public double[] getInterpolatedSecondaryDerivatives(int index) {
        doFinalize();
        return super.getInterpolatedSecondaryDerivatives(index);
    }

    /** Commons Math calls this just before an event's handler, which may change what the equations compute. */
    @Override
    public void setSoftCurrentTime(double t) {
        doFinalize();
        super.setSoftCurrentTime(t);
    }

    @Override
    protected void doFinalize() {
        if (curve == null) {
            curve = Objects.requireNonNull(reader)
                    .withDerivatives(states(), getGlobalPreviousTime(), getGlobalCurrentTime(), currentState);
            // What was computed so far lacks them.
            setInterpolatedTime(interpolatedTime);
        }
    }

    @Override
    protected StepInterpolator doCopy() {
        return new SolverStep(this);
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        writeBaseExternal(out);
        out.writeObject(curve);
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
        double t = readBaseExternal(in);
        curve = (StepCurve) in.readObject();
        setInterpolatedTime(t);
    }
}
