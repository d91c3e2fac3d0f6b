package org.zerocross.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.zerocross.EventInfo;
import org.zerocross.Output;
import org.zerocross.Problem;
import org.zerocross.Result;

/** The quantities of a problem that a picture shows, and how they are read from a run. */
final class Subject {
    final Problem problem;
    final List<Quantity> quantities;

    private final List<Output> outputs;

    Subject(Problem problem, List<Quantity> quantities) {
        this.problem = problem;
        this.quantities = quantities;
        outputs = problem.declaredOutputs();
    }

    /** Returns the quantities at a point, for the problem as it is now. */
    double[] valuesAt(double t, double[] y, boolean[] sw) {
        return values(y, output -> outputs.get(output).value(t, y, sw));
    }

    /** Hands the rows and events of a result to a trace. An event comes after the first row at or past its time. */
    void replay(Result result, Trace trace) {
        requireFit(result.finalState().length);
        boolean dense = isDense(result);
        List<EventInfo> events = result.events();
        double direction = Math.signum(result.finalTime() - result.t(0));
        int event = 0;
        for (int row = 0; row < result.size(); row++) {
            double t = result.t(row);
            double[] y = result.y(row);
            double[] stored = result.outputs(row);
            double[] values = values(y, output -> stored[output]);
            boolean[] sw = result.sw(Math.max(0, row - 1));
            DoubleFunction<double[]> between = time -> valuesAt(time, result.interpolate(time), sw);
            // An output that reads something which has changed since cannot be worked out again between the rows.
            boolean repeatable = dense && Arrays.equals(values, valuesAt(t, y, result.sw(row)));
            trace.row(t, values, repeatable ? between : null);
            for (; event < events.size() && direction * (events.get(event).t() - t) <= 0; event++) {
                trace.event(EventKinds.of(problem, events.get(event)));
            }
        }
    }

    void requireFit(int dimension) {
        if (dimension != problem.getDimension()) {
            throw new IllegalArgumentException(
                    "The run has " + dimension + " states, but " + problem.name() + " has " + problem.getDimension());
        }
    }

    private double[] values(double[] y, IntToDoubleFunction output) {
        double[] values = new double[quantities.size()];
        for (int i = 0; i < values.length; i++) {
            Quantity quantity = quantities.get(i);
            values[i] = quantity.isOutput() ? output.applyAsDouble(quantity.index()) : y[quantity.index()];
        }
        return values;
    }

    private boolean isDense(Result result) {
        try {
            return result.interpolate(result.finalTime()).length == problem.getDimension();
        } catch (IllegalStateException notKept) {
            return false;
        }
    }
}
