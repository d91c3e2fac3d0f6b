package org.zerocross.commonsmath;

import java.util.Arrays;
import org.zerocross.Norm;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.StepListener;
import org.zerocross.Tolerance;

/** Leaves the choice of steps to the primary equations, which come first in the state, as Commons Math does. */
final class PrimaryControl implements Norm, StepListener {
    /** An absolute tolerance that no error reaches, and whose square is still finite. */
    private static final double UNLIMITED = 1e150;

    private final Norm norm;
    private final double[] primary;
    private boolean stepping;

    private PrimaryControl(Norm norm, int primaries) {
        this.norm = norm;
        primary = new double[primaries];
    }

    /** Changes a solver whose tolerances are set. */
    static void impose(Solver solver, int primaries) {
        if (solver.getOptions().containsKey(Options.NORM.name())) {
            PrimaryControl control = new PrimaryControl(solver.get(Options.NORM), primaries);
            solver.set(Options.NORM, control);
            solver.addStepListener(control);
            return;
        }
        // Such a solver is taken to average over all components, so the primary ones must count for more.
        int dimension = solver.y().length;
        double share = Math.sqrt((double) primaries / dimension);
        Tolerance atol = solver.get(Options.ATOL);
        Tolerance rtol = solver.get(Options.RTOL);
        double[] values = new double[dimension];
        Arrays.setAll(values, i -> i < primaries ? share * atol.get(i) : UNLIMITED);
        solver.set(Options.ATOL, values);
        Arrays.setAll(values, i -> share * rtol.get(i));
        solver.set(Options.RTOL, values);
    }

    @Override
    public double of(double[] scaled) {
        System.arraycopy(scaled, 0, primary, 0, primary.length);
        // The estimate of a first step turns the mean into a sum by the full dimension, which this undoes.
        return norm.of(primary) * (stepping ? 1 : Math.sqrt((double) primary.length / scaled.length));
    }

    @Override
    public void beforeStep(double t, double[] y, double h) {
        stepping = true;
    }

    @Override
    public void stepAccepted(double t, double[] y, double h) {
        stepping = false;
    }
}
