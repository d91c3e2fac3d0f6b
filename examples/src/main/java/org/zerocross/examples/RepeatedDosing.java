package org.zerocross.examples;

import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/** Time events: a drug is injected at the start and every 8 hours, and decays between. Run it with {@code --to 60}. */
public class RepeatedDosing extends ExplicitProblem {
    private final Parameter dose = parameter("dose", 100);
    private final Parameter interval = parameter("interval", 8);
    private final Parameter halfLife = parameter("half_life", 6);
    private int dosesGiven;

    public RepeatedDosing() {
        super(new double[] {0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = -Math.log(2) / halfLife.value() * y[0];
    }

    @Override
    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
        return OptionalDouble.of(dosesGiven * interval.value());
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[0] += dose.value();
        dosesGiven++;
    }

    @Override
    public void onReset() {
        dosesGiven = 0;
    }

    @Override
    public String stateName(int component) {
        return "amount";
    }
}
