package org.zerocross.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.StepListener;
import org.zerocross.internal.Checks;

/** What a solver carries from one run to the next. */
final class Simulation {
    final Declaration solver;
    final ExplicitProblem problem;
    final Overrides overrides;
    final Settings settings;
    final Position position;
    final Counters counters;
    final Console console = new Console();
    final List<StepListener> listeners = new ArrayList<>();
    final StateEvents stateEvents;

    /** The events of the last run. Each run gets a new list, so that results can share theirs. */
    List<EventInfo> log = List.of();

    double direction = 1;
    double lastTimeEvent = Double.NaN;
    /** Where the solver last started from. Rounding in t and y has built up since then. */
    double origin;

    private @Nullable Stepping stepping;
    private int revision;
    private boolean atProblemsStart = true;
    private double[] parameterValues = {};
    private double[] spare = {};

    Simulation(Declaration solver, ExplicitProblem problem) {
        this.solver = solver;
        this.problem = problem;
        overrides = Overrides.of(problem);
        settings = new Settings(solver, problem.getDimension());
        position = new Position(problem.getT0(), problem.getY0(), problem.getSw0());
        origin = position.t;
        counters = new Counters(solver);
        stateEvents = new StateEvents(this, filters(problem, overrides));
    }

    private static Crossing[] filters(ExplicitProblem problem, Overrides overrides) {
        int count = problem.stateEventCount();
        if (count < 0) {
            throw new IllegalArgumentException("stateEventCount() must not be negative, but is " + count);
        }
        if (overrides.stateEvents() && !overrides.stateEventCount()) {
            throw StateEvents.uncounted(problem);
        }
        Crossing[] filters = new Crossing[count];
        for (int i = 0; i < count; i++) {
            filters[i] = Checks.present("The crossing of an event", problem.crossing(i));
        }
        return filters;
    }

    /** Returns the stepping for the options and parameters as they are now. It goes on undisturbed if none changed. */
    Stepping prepare() {
        Stepping current = stepping;
        if (current == null || revision != settings.stepRevision()) {
            settings.requireConsistent();
            position.y();
            double wanted = settings.get(Options.BACKWARD) ? -1 : 1;
            current = new Stepping(this, wanted);
            stepping = current;
            revision = settings.stepRevision();
            if (wanted != direction) {
                direction = wanted;
                forgetEvents();
            }
        }
        adoptParameters(current);
        return current;
    }

    /** Restarts if a parameter has changed. Before the first run, the initial state follows the parameters too. */
    void adoptParameters(Stepping current) {
        if (takeParameterChange()) {
            if (atProblemsStart) {
                position.moveTo(position.t, problem.getY0());
            }
            current.restart();
        }
    }

    void leaveStart() {
        atProblemsStart = false;
    }

    private boolean takeParameterChange() {
        List<Parameter> parameters = problem.getParameters();
        boolean changed = parameterValues.length != parameters.size();
        if (changed) {
            parameterValues = new double[parameters.size()];
        }
        for (int i = 0; i < parameterValues.length; i++) {
            changed |= parameterValues[i] != parameters.get(i).value();
            parameterValues[i] = parameters.get(i).value();
        }
        return changed;
    }

    @Nullable
    Stepping stepping() {
        return stepping;
    }

    void startOver(double t, double[] y, boolean[] sw, boolean problemsStart) {
        atProblemsStart = problemsStart;
        // What was read with the parameters of now must be read again if they go back to those of the last run.
        parameterValues = new double[0];
        position.moveTo(t, y);
        System.arraycopy(sw, 0, position.sw(), 0, sw.length);
        origin = t;
        stepping = null;
        forgetEvents();
        clearRecords();
    }

    private void forgetEvents() {
        stateEvents.forget();
        lastTimeEvent = Double.NaN;
    }

    void clearRecords() {
        counters.clear();
        console.forgetWarnings();
        log = new ArrayList<>();
    }

    boolean hasEvents() {
        return stateEvents.count() > 0 || overrides.timeEvents() || overrides.stepEvents();
    }

    /** Returns a vector for passing use. A large problem that needs none does not pay for one. */
    double[] spare() {
        if (spare.length == 0) {
            spare = new double[problem.getDimension()];
        }
        return spare;
    }
}
