package org.zerocross.testmodels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.Surface;

/** Builds a problem from lambdas, and keeps its own record of the calls made to it. Switches start false, unless switched on. */
public final class Model {
    /** A slope or an event function. */
    public interface Formula {
        double of(double t, double[] y, boolean[] sw);
    }

    private record StateEvent(Formula g, Crossing crossing, Surface surface, Consumer<SolverState> action) {}

    private record TimeEvent(double t, Consumer<SolverState> action) {}

    public static final Consumer<SolverState> NOTHING = state -> {};
    public static final Consumer<SolverState> STOP = SolverState::terminate;
    public static final Consumer<SolverState> FLIP = state -> state.sw()[0] = !state.sw()[0];

    private static final int SWITCHES = 4;

    private final List<Double> y0 = new ArrayList<>();
    private final List<Formula> slopes = new ArrayList<>();
    private final List<StateEvent> stateEvents = new ArrayList<>();
    private final List<TimeEvent> timeEvents = new ArrayList<>();
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final Map<Integer, double[]> bounds = new LinkedHashMap<>();
    private boolean[] sw0 = new boolean[SWITCHES];
    private Predicate<SolverState> afterStep = state -> false;
    private Consumer<SolverState> onStepEvent = NOTHING;
    private @Nullable Consumer<SolverState> onAccumulation;
    private double t0;

    public final DoubleSummaryStatistics timesSeen = new DoubleSummaryStatistics();
    public long rhsCalls;
    public long eventFunctionCalls;

    /** y' = -y. */
    public static Model decay(double y0) {
        return new Model().state(y0, (t, y, sw) -> -y[0]);
    }

    /** y = t, which lets the steps grow without bound. */
    public static Model ramp() {
        return new Model().state(0, (t, y, sw) -> 1);
    }

    /** y = (sin t, cos t). */
    public static Model oscillator() {
        return new Model().state(0, (t, y, sw) -> y[1]).state(1, (t, y, sw) -> -y[0]);
    }

    /** Height and velocity under a gravity of 2, so that a drop of 1 takes a time of 1. Switch 0 holds it still. */
    public static Model fall(double height, double velocity) {
        return new Model().state(height, (t, y, sw) -> y[1]).state(velocity, (t, y, sw) -> sw[0] ? 0 : -2);
    }

    /** Dropped from 1 above the floor. Its impacts accumulate at (1 + restitution) / (1 - restitution). */
    public static Model ball(double floor, double restitution) {
        return fall(floor + 1, 0).event((t, y, sw) -> y[0] - floor, state -> state.y()[1] *= -restitution);
    }

    public static Model vanDerPol(double mu) {
        return new Model().state(2, (t, y, sw) -> y[1]).state(0, (t, y, sw) -> mu * (1 - y[0] * y[0]) * y[1] - y[0]);
    }

    public Model from(double time) {
        t0 = time;
        return this;
    }

    public Model state(double initial, Formula slope) {
        y0.add(initial);
        slopes.add(slope);
        return this;
    }

    public Model event(Formula g) {
        return event(g, NOTHING);
    }

    public Model event(Formula g, Consumer<SolverState> action) {
        return event(g, Crossing.BOTH, action);
    }

    public Model event(Formula g, Crossing crossing, Consumer<SolverState> action) {
        stateEvents.add(new StateEvent(g, crossing, Surface.OPEN, action));
        return this;
    }

    public Model solid(Formula g, Consumer<SolverState> action) {
        stateEvents.add(new StateEvent(g, Crossing.BOTH, Surface.SOLID, action));
        return this;
    }

    public Model selecting(int index, Formula g) {
        stateEvents.add(new StateEvent(g, Crossing.BOTH, Surface.selecting(index), NOTHING));
        return this;
    }

    /** Bounds the state that was added last. */
    public Model between(double lower, double upper) {
        bounds.put(y0.size() - 1, new double[] {lower, upper});
        return this;
    }

    public Model switches(int count) {
        sw0 = new boolean[count];
        return this;
    }

    public Model switchedOn(int index) {
        sw0[index] = true;
        return this;
    }

    /** Adds a time event. They must be given in the order in which they fire. */
    public Model at(double time, Consumer<SolverState> action) {
        timeEvents.add(new TimeEvent(time, action));
        return this;
    }

    public Model afterStep(Predicate<SolverState> condition, Consumer<SolverState> action) {
        afterStep = condition;
        onStepEvent = action;
        return this;
    }

    public Model onAccumulation(Consumer<SolverState> action) {
        onAccumulation = action;
        return this;
    }

    public Model option(String name, Object value) {
        options.put(name, value);
        return this;
    }

    public Model tolerance(double tolerance) {
        return option("rtol", tolerance).option("atol", tolerance);
    }

    public Model backward() {
        return option("backward", true);
    }

    /** Unless options say otherwise, an adaptive solver gets rtol 1e-8 and atol 1e-10, and one with fixed steps h 1e-3. */
    public Solver solver(SolverFactory factory) {
        Solver solver = factory.create(problem());
        if (solver.getSupports().getOrDefault("adaptive_steps", false)) {
            solver.setOption("rtol", 1e-8);
            solver.setOption("atol", 1e-10);
        }
        if (solver.getOptions().get("h") instanceof Double h && h > 0 && !options.containsKey("grid_constructor")) {
            solver.setOption("h", 1e-3);
        }
        options.forEach(solver::setOption);
        return solver;
    }

    /** Makes one simulate call to each of the times. */
    public Run run(SolverFactory solver, double... ends) {
        return Run.of(this, solver(solver), null, ends);
    }

    public Run runWithOutputs(SolverFactory solver, double end, double... outputs) {
        return Run.of(this, solver(solver), outputs, end);
    }

    public ExplicitProblem problem() {
        return stateEvents.isEmpty() ? new Problem() : new ProblemWithStateEvents();
    }

    private class Problem extends ExplicitProblem {
        private int nextTimeEvent;

        Problem() {
            super(y0.stream().mapToDouble(Double::doubleValue).toArray(), t0, sw0);
        }

        @Override
        public double lowerBound(int i) {
            return bounds.containsKey(i) ? bounds.get(i)[0] : super.lowerBound(i);
        }

        @Override
        public double upperBound(int i) {
            return bounds.containsKey(i) ? bounds.get(i)[1] : super.upperBound(i);
        }

        void see(double t, double[] y) {
            timesSeen.accept(t);
            // The lambda below would count against the runtime where allocations are measured.
            if (bounds.isEmpty()) {
                return;
            }
            bounds.forEach((i, bound) -> {
                if (y[i] < bound[0] || y[i] > bound[1]) {
                    throw new AssertionError("A callback saw y[" + i + "] = " + y[i] + " at t = " + t);
                }
            });
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            rhsCalls++;
            see(t, y);
            for (int i = 0; i < yd.length; i++) {
                yd[i] = slopes.get(i).of(t, y, sw);
            }
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            see(t, y);
            return nextTimeEvent < timeEvents.size()
                    ? OptionalDouble.of(timeEvents.get(nextTimeEvent).t())
                    : OptionalDouble.empty();
        }

        @Override
        public boolean stepEvents(SolverState state) {
            see(state.t(), state.y());
            return afterStep.test(state);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            see(state.t(), state.y());
            for (int i = 0; i < stateEvents.size(); i++) {
                if (event.state(i) != 0) {
                    stateEvents.get(i).action().accept(state);
                }
            }
            if (event.isTimeEvent()) {
                timeEvents.get(nextTimeEvent++).action().accept(state);
            }
            if (event.isStepEvent()) {
                onStepEvent.accept(state);
            }
        }

        @Override
        public boolean handleAccumulation(SolverState state, EventInfo event) {
            if (onAccumulation != null) {
                onAccumulation.accept(state);
            }
            return onAccumulation != null;
        }

        @Override
        public void onReset() {
            nextTimeEvent = 0;
        }
    }

    private final class ProblemWithStateEvents extends Problem {
        @Override
        public int stateEventCount() {
            return stateEvents.size();
        }

        @Override
        public Crossing crossing(int event) {
            return stateEvents.get(event).crossing();
        }

        @Override
        public Surface surface(int event) {
            return stateEvents.get(event).surface();
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            eventFunctionCalls++;
            see(t, y);
            for (int i = 0; i < g.length; i++) {
                g[i] = stateEvents.get(i).g().of(t, y, sw);
            }
        }
    }
}
