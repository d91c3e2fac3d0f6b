package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.Norm;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.StepListener;
import org.zerocross.Tolerance;
import org.zerocross.sensitivity.jumps.LinearisedRun;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.SolverSetup;

/**
 * Carries the adjoint of a loss from the end of a run to its start. The state is read from the run, never solved for.
 */
public final class AdjointPass implements Sweep.Load {
    private final LinearisedRun run;
    private final VariedModel model;
    private final int n;
    private final double[] scales;
    private final AdjointEquation equation;
    private final PacedSolver solver;
    private final double[] adjoint;
    private double[][] byRow = {};
    private double lossScale;

    public AdjointPass(
            LinearisedRun run,
            @Nullable ExactProduct product,
            SolverSetup setup,
            boolean seminorm,
            List<StepListener> listeners) {
        this.run = run;
        model = run.model;
        n = model.dimension;
        adjoint = new double[model.slotCount()];
        scales = Arrays.stream(model.initialArguments(), model.firstCellSlot(), adjoint.length)
                .map(cell -> Double.isFinite(cell) ? Differences.scale(cell) : 1)
                .toArray();
        equation = new AdjointEquation(model, product, scales);
        SolverSetup widened = widen(widen(setup.withAbsoluteTolerance(), Options.ATOL), Options.RTOL);
        solver = new PacedSolver(
                equation, widened.with(Options.NORM, norm(setup, seminorm)), -model.outputs.direction());
        listeners.forEach(solver.solver::addStepListener);
    }

    /** Extends a tolerance for each component of the state to the cells. */
    private SolverSetup widen(SolverSetup setup, Option<Tolerance> option) {
        Tolerance given = setup.get(option);
        if (given.size() == 1) {
            return setup;
        }
        double[] values = Arrays.copyOf(given.toArray(), equation.getDimension());
        Arrays.fill(values, n, values.length, setup.tightest(option));
        return setup.with(option, Tolerance.of(values));
    }

    /** Measures the two parts apart, so that many parameters cannot hide the error of a small state. */
    private Norm norm(SolverSetup setup, boolean seminorm) {
        if (seminorm && setup.choosesItsSteps() && !setup.has(Options.NORM)) {
            throw new IllegalArgumentException(
                    "The seminorm needs an adjoint solver with the option 'norm', which " + setup.name() + " lacks");
        }
        Norm ofState = setup.get(Options.NORM);
        Norm ofCells = ofState.equals(Norm.MAX) ? Norm.MAX : Norm.RMS;
        double[] state = new double[n];
        double[] cells = new double[seminorm ? 0 : scales.length];
        return scaled -> {
            System.arraycopy(scaled, 0, state, 0, n);
            System.arraycopy(scaled, n, cells, 0, cells.length);
            return Math.max(ofState.of(state), cells.length == 0 ? 0 : ofCells.of(cells));
        };
    }

    /** Returns a loss's derivatives by the variables, given those by the leading slots in each row. */
    public double[] gradient(double[][] lossByRow) {
        byRow = lossByRow;
        // The equation is linear, so scaling its data to 1 makes the absolute tolerance suit any loss.
        double largest = Arrays.stream(byRow)
                .mapToDouble(row -> Vectors.largest(Arrays.copyOf(row, n + 1)))
                .max()
                .orElse(0);
        lossScale = largest > 0 ? largest : 1;
        Sweep.carry(run, true, equation, List.of(this));
        return Arrays.stream(model.variables)
                .mapToDouble(slot -> adjoint[slot] * lossScale)
                .toArray();
    }

    @Override
    public void jump(int segment) {
        run.transitions.get(segment).pull(adjoint);
    }

    @Override
    public void flow(double from, double to) {
        int first = model.firstCellSlot();
        double[] state = Arrays.copyOf(adjoint, n + scales.length);
        for (int cell = 0; cell < scales.length; cell++) {
            state[n + cell] = adjoint[first + cell] * scales[cell];
        }
        state = solver.advance(state, from, to);
        System.arraycopy(state, 0, adjoint, 0, n);
        for (int cell = 0; cell < scales.length; cell++) {
            adjoint[first + cell] = state[n + cell] / scales[cell];
        }
    }

    /** The derivative by the time of termination lands in the slot that follows the state, which is that time's. */
    @Override
    public void meet(int row) {
        for (int i = 0; i < byRow[row].length; i++) {
            adjoint[i] += byRow[row][i] / lossScale;
        }
    }
}
