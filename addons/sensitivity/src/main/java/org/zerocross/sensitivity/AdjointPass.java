package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zerocross.Norm;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.StepListener;
import org.zerocross.Tolerance;

/** Carries the adjoint of a loss from the end of a run to its start. The state is read from the run, never solved for. */
final class AdjointPass {
    private final Linearisation run;
    private final Model model;
    private final int n;
    private final List<Trajectory.Row> rows;
    private final double[] scales;
    private final AdjointEquation equation;
    private final Stepwise steps;
    private final double[] adjoint;
    /** The loss's derivatives for the rows that the pass has not reached yet. */
    private final List<double[]> pending = new ArrayList<>();

    private double lossScale;

    AdjointPass(Linearisation run, Method method, boolean seminorm, List<StepListener> listeners) {
        this.run = run;
        model = run.model;
        n = model.dimension;
        rows = run.trajectory.rows();
        adjoint = new double[model.slotCount()];
        run.trajectory.segments().get(0).memory.restore();
        scales = model.cells().stream()
                .mapToDouble(cell -> Double.isFinite(cell.get()) ? Differences.scale(cell.get()) : 1)
                .toArray();
        equation = new AdjointEquation(model, scales);
        Method widened = widen(widen(LinearEquation.withAbsoluteTolerance(method), Options.ATOL), Options.RTOL);
        steps = new Stepwise(equation, widened.with(Options.NORM, norm(method, seminorm)), -model.outputs.direction());
        listeners.forEach(steps.solver::addStepListener);
    }

    /** Extends a tolerance for each component of the state to the cells. */
    private Method widen(Method method, Option<Tolerance> option) {
        Tolerance given = method.get(option);
        if (given.size() == 1) {
            return method;
        }
        double[] values = Arrays.copyOf(given.toArray(), equation.getDimension());
        Arrays.fill(values, n, values.length, method.tightest(option));
        return method.with(option, Tolerance.of(values));
    }

    /** Measures the two parts apart, so that many parameters cannot hide the error of a small state. */
    private Norm norm(Method method, boolean seminorm) {
        if (seminorm && method.choosesItsSteps() && !method.has(Options.NORM)) {
            throw new IllegalArgumentException(
                    "The seminorm needs an adjoint solver with the option 'norm', which " + method.name() + " lacks");
        }
        Norm ofState = method.get(Options.NORM);
        Norm ofCells = ofState.equals(Norm.MAX) ? Norm.MAX : Norm.RMS;
        double[] state = new double[n];
        double[] cells = new double[seminorm ? 0 : scales.length];
        return scaled -> {
            System.arraycopy(scaled, 0, state, 0, n);
            System.arraycopy(scaled, n, cells, 0, cells.length);
            return Math.max(ofState.of(state), cells.length == 0 ? 0 : ofCells.of(cells));
        };
    }

    Gradient gradient(Loss loss) {
        double value = evaluate(loss);
        List<Segment> segments = run.trajectory.segments();
        for (int i = segments.size() - 1; i >= 0; i--) {
            int index = i;
            Segment segment = segments.get(index);
            run.visit(segment, true, window -> {
                equation.checkProducts(segment, window);
                equation.enter(segment, window);
                cross(index, window);
            });
            while (hasRowIn(index)) {
                addRow();
            }
            run.transitions.get(index).pull(adjoint);
        }
        double[] derivatives = new double[model.variables.count()];
        Arrays.setAll(derivatives, variable -> adjoint[model.slotOfVariable(variable)] * lossScale);
        return new Gradient(value, model.variables, derivatives);
    }

    private double evaluate(Loss loss) {
        double value = 0;
        for (int i = 0; i < rows.size(); i++) {
            Trajectory.Row row = rows.get(i);
            boolean terminal = run.trajectory.terminated() && i == rows.size() - 1;
            double[] gradient = new double[terminal ? n + 1 : n];
            value += terminal
                    ? loss.atTermination(row.t(), row.y().clone(), gradient)
                    : loss.atOutput(i, row.t(), row.y().clone(), gradient);
            if (!Double.isFinite(value) || !Vectors.isFinite(gradient)) {
                throw new IllegalArgumentException("The loss or its gradient is not finite at t = " + row.t());
            }
            pending.add(gradient);
            // The equation is linear, so scaling its data to 1 makes the absolute tolerance suit any loss.
            lossScale = Math.max(lossScale, Vectors.largest(gradient));
        }
        lossScale = lossScale > 0 ? lossScale : 1;
        return value;
    }

    private boolean hasRowIn(int segment) {
        return !pending.isEmpty() && rows.get(pending.size() - 1).segment() == segment;
    }

    /** The derivative by the time of termination lands in the slot that follows the state, which is that time's. */
    private void addRow() {
        double[] gradient = pending.remove(pending.size() - 1);
        for (int i = 0; i < gradient.length; i++) {
            adjoint[i] += gradient[i] / lossScale;
        }
    }

    private void cross(int segment, Window window) {
        double t = window.end();
        while (hasRowIn(segment)
                && !model.outputs.precedes(rows.get(pending.size() - 1).t(), window.start())) {
            t = advance(window, t, rows.get(pending.size() - 1).t());
            addRow();
        }
        advance(window, t, window.start());
    }

    private double advance(Window window, double from, double to) {
        int first = model.firstCellSlot();
        double[] state = Arrays.copyOf(adjoint, n + scales.length);
        for (int cell = 0; cell < scales.length; cell++) {
            state[n + cell] = adjoint[first + cell] * scales[cell];
        }
        state = steps.advance(window, state, from, to);
        System.arraycopy(state, 0, adjoint, 0, n);
        for (int cell = 0; cell < scales.length; cell++) {
            adjoint[first + cell] = state[n + cell] / scales[cell];
        }
        return to;
    }
}
