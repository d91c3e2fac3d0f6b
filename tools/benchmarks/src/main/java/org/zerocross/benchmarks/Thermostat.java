package org.zerocross.benchmarks;

import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.events.EventHandler;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.zerocross.EventInfo;
import org.zerocross.SolverState;

/**
 * A room that is heated towards 30 degrees until it has 22, and cools towards 10 until it has 18. The peers look at g
 * only at the ends of steps, which is their cheapest setting.
 */
final class Thermostat extends Model {
    /** Each way, the distance to the goal falls from 12 to 8. */
    private static final double PHASE = Math.log(12.0 / 8);

    private static final double ROOT_TOLERANCE = 1e-10;
    private static final int ROOT_ITERATIONS = 100;

    private boolean heating = true;
    private int switched;

    /** Ends in the middle of the phase after that many switchings. */
    Thermostat(int switchings) {
        super(new double[] {18}, (switchings + 0.5) * PHASE);
    }

    Thermostat run(Library library, String method) {
        switch (library) {
            case ZEROCROSS -> library.solve(this, method, Library.TOLERANCE);
            case COMMONS_MATH -> onCommonsMath(method);
            case HIPPARCHUS -> onHipparchus(method);
        }
        return this;
    }

    int requireSwitchings(int expected) {
        if (switched != expected) {
            throw new IllegalStateException("The thermostat switched " + switched + " times, not " + expected);
        }
        return switched;
    }

    @Override
    public void computeDerivatives(double t, double[] y, double[] yd) {
        yd[0] = (heating ? 30 : 10) - y[0];
    }

    /** Its sign alternates from one phase to the next, as Commons Math requires. */
    private double excess(double temperature) {
        return temperature - (heating ? 22 : 18);
    }

    private void toggle() {
        heating = !heating;
        switched++;
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = excess(y[0]);
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        toggle();
    }

    private void onCommonsMath(String method) {
        FirstOrderIntegrator integrator = Library.commonsMath(method, Library.TOLERANCE);
        integrator.addEventHandler(new CommonsMathSwitch(), end, ROOT_TOLERANCE, ROOT_ITERATIONS);
        integrator.integrate(this, 0, getY0(), end, new double[1]);
    }

    private void onHipparchus(String method) {
        ODEIntegrator integrator = Library.hipparchus(method, Library.TOLERANCE);
        integrator.addEventDetector(new HipparchusSwitch());
        integrator.integrate(this, new ODEState(0, getY0()), end);
    }

    private final class CommonsMathSwitch implements EventHandler {
        @Override
        public void init(double t0, double[] y0, double t) {}

        @Override
        public double g(double t, double[] y) {
            return excess(y[0]);
        }

        @Override
        public EventHandler.Action eventOccurred(double t, double[] y, boolean increasing) {
            toggle();
            return EventHandler.Action.RESET_DERIVATIVES;
        }

        @Override
        public void resetState(double t, double[] y) {}
    }

    private final class HipparchusSwitch implements ODEEventDetector, ODEEventHandler {
        private final AdaptableInterval interval = AdaptableInterval.of(end);
        private final BracketedUnivariateSolver<UnivariateFunction> solver =
                new BracketingNthOrderBrentSolver(0, ROOT_TOLERANCE, 0, 5);

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return interval;
        }

        @Override
        public int getMaxIterationCount() {
            return ROOT_ITERATIONS;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return solver;
        }

        @Override
        public ODEEventHandler getHandler() {
            return this;
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            return excess(state.getPrimaryState()[0]);
        }

        @Override
        public Action eventOccurred(ODEStateAndDerivative state, ODEEventDetector detector, boolean increasing) {
            toggle();
            return Action.RESET_DERIVATIVES;
        }
    }
}
