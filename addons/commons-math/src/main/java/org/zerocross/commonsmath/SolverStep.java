package org.zerocross.commonsmath;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.ode.ExpandableStatefulODE;
import org.apache.commons.math3.ode.sampling.AbstractStepInterpolator;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * A solver's last step as Commons Math's handlers see it. They may ask for derivatives, for times outside the step and
 * for lasting copies, none of which a solver gives, so its interpolant is read into a polynomial when first needed.
 */
final class SolverStep extends AbstractStepInterpolator {
    private static final long serialVersionUID = 1L;

    /** Null in a copy, which has its polynomial. */
    private final transient @Nullable DoubleFunction<double[]> interpolant;

    private final transient double[] previousState;
    private transient @Nullable NewtonPolynomial polynomial;

    /** Called by deserialisation. */
    public SolverStep() {
        interpolant = null;
        previousState = new double[0];
    }

    SolverStep(ExpandableStatefulODE equations, boolean forward, DoubleFunction<double[]> interpolant) {
        super(equations.getCompleteState(), forward, equations.getPrimaryMapper(), equations.getSecondaryMappers());
        this.interpolant = interpolant;
        previousState = new double[currentState.length];
    }

    private SolverStep(SolverStep original) {
        super(original);
        interpolant = null;
        previousState = new double[0];
        polynomial = original.polynomial();
    }

    void restartAt(double t, double[] y) {
        System.arraycopy(y, 0, currentState, 0, y.length);
        storeTime(t);
    }

    void advanceTo(double t, double[] y) {
        System.arraycopy(currentState, 0, previousState, 0, y.length);
        shift();
        restartAt(t, y);
        polynomial = null;
    }

    private NewtonPolynomial polynomial() {
        if (polynomial == null) {
            polynomial = new NewtonPolynomial(
                    getGlobalPreviousTime(),
                    previousState,
                    getGlobalCurrentTime(),
                    currentState,
                    Objects.requireNonNull(interpolant));
            // What was computed without the polynomial lacks the derivatives.
            setInterpolatedTime(interpolatedTime);
        }
        return polynomial;
    }

    /** Every step is asked for its final state, and most for nothing else. */
    @Override
    protected void computeInterpolatedStateAndDerivatives(double theta, double timeToEnd) {
        if (timeToEnd != 0 || polynomial != null) {
            polynomial().evaluate(interpolatedTime, interpolatedState, interpolatedDerivatives);
        }
        if (timeToEnd == 0) {
            System.arraycopy(currentState, 0, interpolatedState, 0, currentState.length);
        }
    }

    @Override
    public double[] getInterpolatedDerivatives() {
        polynomial();
        return super.getInterpolatedDerivatives();
    }

    @Override
    public double[] getInterpolatedSecondaryDerivatives(int index) {
        polynomial();
        return super.getInterpolatedSecondaryDerivatives(index);
    }

    @Override
    protected void doFinalize() {
        polynomial();
    }

    @Override
    protected StepInterpolator doCopy() {
        return new SolverStep(this);
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        writeBaseExternal(out);
        out.writeObject(polynomial());
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
        double t = readBaseExternal(in);
        polynomial = (NewtonPolynomial) in.readObject();
        setInterpolatedTime(t);
    }
}
