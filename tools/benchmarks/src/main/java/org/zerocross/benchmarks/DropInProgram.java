package org.zerocross.benchmarks;

import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.events.EventHandler;
import org.zerocross.commonsmath.ZerocrossIntegrator;

/** A Commons Math program, in which only the line that creates the integrator varies. */
record DropInProgram(Workload workload, String method, Handler handler) {
    /** What the program attaches to its integrator. */
    enum Handler {
        NONE,
        EVENTS,
        RESETS,
        CONTINUOUS_OUTPUT
    }

    /** Returns the final state, or with continuous output the state halfway. */
    double[] solve(Model model, boolean dropIn) {
        FirstOrderIntegrator integrator = dropIn
                ? new ZerocrossIntegrator(method, 1e-14, 1e6, Library.TOLERANCE, Library.TOLERANCE)
                : Library.commonsMath(method, Library.TOLERANCE);
        double[] y = model.getY0();
        if (handler == Handler.CONTINUOUS_OUTPUT) {
            ContinuousOutputModel output = new ContinuousOutputModel();
            integrator.addStepHandler(output);
            integrator.integrate(model, 0, y, model.end, y);
            output.setInterpolatedTime(model.end / 2);
            return output.getInterpolatedState();
        }
        if (handler != Handler.NONE) {
            integrator.addEventHandler(new Level(handler == Handler.RESETS), 1, 1e-10, 100);
        }
        integrator.integrate(model, 0, y, model.end, y);
        return y;
    }

    /** Fires when the first component passes one half. */
    private record Level(boolean resets) implements EventHandler {
        @Override
        public void init(double t0, double[] y0, double t) {}

        @Override
        public double g(double t, double[] y) {
            return y[0] - 0.5;
        }

        @Override
        public Action eventOccurred(double t, double[] y, boolean increasing) {
            return resets ? Action.RESET_STATE : Action.CONTINUE;
        }

        @Override
        public void resetState(double t, double[] y) {
            y[1] *= 0.999;
        }
    }
}
