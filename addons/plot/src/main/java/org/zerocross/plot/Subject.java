package org.zerocross.plot;

import java.util.List;
import java.util.function.DoubleFunction;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;

/** The quantities of a problem that a picture shows, and how they are read from a run. */
record Subject(ExplicitProblem problem, List<Quantity> quantities) {
    /** Hands the rows and events of a result to a trace. An event comes after the first row at or past its time. */
    void replay(Result result, Trace trace) {
        int dimension = result.finalState().length;
        if (dimension != problem.getDimension()) {
            throw new IllegalArgumentException("The result has " + dimension + " states, but " + problem.name()
                    + " has " + problem.getDimension());
        }
        DoubleFunction<double[]> between = isDense(result) ? t -> values(result.interpolate(t)) : null;
        List<EventInfo> events = result.events();
        double direction = Math.signum(result.finalTime() - result.t(0));
        int event = 0;
        for (int row = 0; row < result.size(); row++) {
            double t = result.t(row);
            trace.row(t, values(result.y(row)), between);
            for (; event < events.size() && direction * (events.get(event).t() - t) <= 0; event++) {
                trace.event(EventKinds.of(problem, events.get(event)));
            }
        }
    }

    private double[] values(double[] y) {
        double[] values = new double[quantities.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = y[quantities.get(i).index()];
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
