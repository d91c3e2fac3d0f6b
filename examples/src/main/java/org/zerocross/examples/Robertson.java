package org.zerocross.examples;

import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * A stiff model with its own Jacobian: Robertson's three reactions, which stop when the reactant has fallen to a
 * threshold. Run it with {@code --to 1e5 --solver Radau5 --set atol=1e-10}, since the intermediate stays below 4e-5.
 */
public class Robertson extends ExplicitProblem {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;

    private final Parameter k1 = parameter("k1", 0.04);
    private final Parameter k2 = parameter("k2", 3e7);
    private final Parameter k3 = parameter("k3", 1e4);
    private final Parameter threshold = parameter("threshold", 0.5);

    public Robertson() {
        super(new double[] {1, 0, 0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[A] = k3.value() * y[B] * y[C] - k1.value() * y[A];
        yd[C] = k2.value() * y[B] * y[B];
        yd[B] = -yd[A] - yd[C];
    }

    @Override
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        jacobian.set(A, A, -k1.value());
        jacobian.set(A, B, k3.value() * y[C]);
        jacobian.set(A, C, k3.value() * y[B]);
        jacobian.set(B, A, k1.value());
        jacobian.set(B, B, -k3.value() * y[C] - 2 * k2.value() * y[B]);
        jacobian.set(B, C, -k3.value() * y[B]);
        jacobian.set(C, B, 2 * k2.value() * y[B]);
        return true;
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[A] - threshold.value();
    }

    @Override
    public Crossing crossing(int event) {
        return Crossing.FALLING;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.terminate();
    }

    @Override
    public String stateName(int component) {
        return "ABC".substring(component, component + 1);
    }

    @Override
    public String eventName(int event) {
        return "threshold";
    }
}
