package org.zerocross.runtime.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.StepListener;
import org.zerocross.runtime.events.ModelEvents;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Keeps a solver's stepping in line with the options and parameters. It goes on undisturbed while none changes. */
final class CurrentStepping {
    private final Problem problem;
    private final Settings settings;
    private final Position position;
    private final ModelEvents events;
    private final Reporting reporting;
    private final List<StepListener> listeners = new ArrayList<>();

    private @Nullable Stepping stepping;
    private int revision;
    private double direction = 1;
    private boolean atProblemsStart = true;
    private double[] parameterValues = {};

    CurrentStepping(Problem problem, Settings settings, Position position, ModelEvents events, Reporting reporting) {
        this.problem = problem;
        this.settings = settings;
        this.position = position;
        this.events = events;
        this.reporting = reporting;
    }

    void addListener(StepListener listener) {
        listeners.add(listener);
    }

    /** Returns the stepping for the options and parameters as they are now. */
    Stepping prepare() {
        Stepping current = stepping;
        if (current == null || revision != settings.stepRevision() || !current.fitsInputs()) {
            settings.requireConsistent();
            position.y();
            current = new Stepping(problem, settings, position, listeners, reporting);
            stepping = current;
            revision = settings.stepRevision();
            if (current.direction() != direction) {
                direction = current.direction();
                events.forget();
            }
        }
        adoptParameters(current);
        return current;
    }

    /** Restarts if a parameter has changed. Before the first run, the initial state follows the parameters too. */
    void adoptParameters(Stepping current) {
        if (takeParameterChange()) {
            if (atProblemsStart) {
                position.moveTo(position.t(), problem.getY0());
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

    /** Returns the stepping that took the last step, if there is one. */
    @Nullable
    Stepping last() {
        return stepping;
    }

    /** Forgets all that went before, since the position has been set anew. */
    void startOver(boolean problemsStart) {
        atProblemsStart = problemsStart;
        // What was read with the parameters of now must be read again if they go back to those of the last run.
        parameterValues = new double[0];
        stepping = null;
        events.forget();
    }
}
