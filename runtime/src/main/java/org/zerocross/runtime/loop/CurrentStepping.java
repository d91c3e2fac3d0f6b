package org.zerocross.runtime.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.StepListener;
import org.zerocross.runtime.dae.DaeKind;
import org.zerocross.runtime.events.ModelEvents;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Confinement;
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
    private @Nullable DaeKind kind;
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

    /** Returns the stepping for the options and parameters as they are now. A new run reads the mass matrix anew. */
    Stepping prepare(boolean newRun) {
        Stepping current = stepping;
        DaeKind declared = newRun || current == null || parametersChanged() ? DaeKind.of(problem) : kind;
        if (current == null
                || !Objects.equals(declared, kind)
                || revision != settings.stepRevision()
                || !current.fitsInputs()) {
            settings.requireConsistent();
            Confinement confinement = events.state().confinement();
            if (declared != null && confinement != null) {
                throw reporting.diagnosis().surfacesOnDae();
            }
            if (declared != null) {
                reporting.diagnosis().requireSupport(declared.needs(), declared.describe());
            }
            if (current != null && !parametersChanged()) {
                current.project();
            }
            position.y();
            current = new Stepping(problem, declared, confinement, settings, position, listeners, reporting);
            kind = declared;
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
    private void adoptParameters(Stepping current) {
        if (parametersChanged()) {
            rememberParameters();
            if (atProblemsStart) {
                position.moveTo(position.t(), problem.getY0());
            }
            current.restart();
        }
    }

    /** The same after {@code onStart}, when the stepper has its mass matrix already. */
    void adoptParametersOfHook(Stepping current) {
        if (parametersChanged() && !Objects.equals(DaeKind.of(problem), kind)) {
            throw new IllegalStateException("onStart of " + problem.name() + " set a parameter that changes the mass"
                    + " matrix, which is read before it. Set the parameter before calling simulate");
        }
        adoptParameters(current);
    }

    void leaveStart() {
        atProblemsStart = false;
    }

    private boolean parametersChanged() {
        List<Parameter> parameters = problem.getParameters();
        boolean changed = parameterValues.length != parameters.size();
        for (int i = 0; i < parameterValues.length && !changed; i++) {
            changed = parameterValues[i] != parameters.get(i).value();
        }
        return changed;
    }

    private void rememberParameters() {
        List<Parameter> parameters = problem.getParameters();
        parameterValues = new double[parameters.size()];
        for (int i = 0; i < parameterValues.length; i++) {
            parameterValues[i] = parameters.get(i).value();
        }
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
