package org.zerocross.runtime;

import java.util.List;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Status;
import org.zerocross.internal.Values;
import org.zerocross.spi.Stepper.Outcome;

/** The words for everything that can end a run early: what is at fault, and what to try. */
final class Failures {
    private Failures() {}

    static Failure stepExhausted(ExplicitProblem problem, Outcome outcome, double h, int component, boolean fixed) {
        String size = Values.describe(h);
        if (outcome == Outcome.NOT_FINITE) {
            return new Failure(
                    Status.NOT_FINITE,
                    (component < 0 ? "the state" : "component " + name(problem, component))
                            + " or its derivative is not finite (NaN or infinite), even in a step of " + size
                            + ". Check rhs for a root, logarithm or division outside its domain"
                            + (fixed ? ". If the steps are unstable, lower h or use " + stiffSolvers() : ""));
        }
        String cause = outcome == Outcome.NOT_CONVERGED
                ? "the implicit equations do not converge, or their matrix is singular,"
                : "the tolerance cannot be met";
        return new Failure(
                Status.STEP_TOO_SMALL,
                cause + " even with a step size of " + size
                        + (component < 0 ? "" : "; component " + name(problem, component) + " is most at fault")
                        + ". The solution may be singular here. Otherwise loosen rtol and atol, lower minh, or make"
                        + " an event of any jump in rhs");
    }

    static Failure stepBelowResolution(String option, double size) {
        return new Failure(
                Status.STEP_TOO_SMALL,
                option + " = " + Values.describe(size) + " is too small a step to change t. Raise it, or shift t0");
    }

    static Failure noProgress(String solver, double advice) {
        return new Failure(
                Status.STEP_TOO_SMALL,
                "the plugin " + solver + " broke its contract: it advised the step size " + advice
                        + ", which makes no progress");
    }

    static Failure tooManySteps(int maxsteps, boolean suitsStiff) {
        return new Failure(
                Status.TOO_MANY_STEPS,
                "maxsteps = " + maxsteps + " steps were attempted with no event between them. Raise maxsteps or loosen"
                        + " the tolerances" + (suitsStiff ? "" : "; if the problem is stiff, use " + stiffSolvers()));
    }

    static Failure unset(String callback, String array, int index, String name) {
        return new Failure(
                Status.NOT_FINITE,
                callback + " left " + array + "[" + index + "] (" + name + ") unset. It must write every component");
    }

    static Failure eventNotANumber(ExplicitProblem problem, int event) {
        return new Failure(
                Status.NOT_FINITE,
                "event function " + eventName(problem, event) + " is NaN from here on, so its roots cannot be found."
                        + " Define it on both sides of its zero");
    }

    static Failure notFinite(String source, ExplicitProblem problem, int component) {
        return new Failure(
                Status.NOT_FINITE, source + " made component " + name(problem, component) + " NaN or infinite");
    }

    static Failure accumulation(ExplicitProblem problem, int event, boolean hookTried) {
        return new Failure(
                Status.EVENT_ACCUMULATION,
                "event " + eventName(problem, event) + " accumulates (Zeno behaviour or chattering). "
                        + (hookTried
                                ? "handleAccumulation returned true, but did not bring the model to rest"
                                : "Override handleAccumulation to put the model into a resting mode, or add hysteresis"));
    }

    static Failure endlessIteration(ExplicitProblem problem, int event, int rounds) {
        return new Failure(
                Status.EVENT_ACCUMULATION,
                "with event_iteration, event " + eventName(problem, event) + " still jumps across zero after " + rounds
                        + " calls of the handler. Break the cycle of switches that trigger one another");
    }

    static String stiffness() {
        return "the problem is stiff: stability, not accuracy, limits the steps. Use " + stiffSolvers();
    }

    private static String stiffSolvers() {
        List<String> names = Solvers.registry().solvers().stream()
                .filter(solver -> solver.supports().contains(Capability.STIFF))
                .map(SolverInfo::name)
                .toList();
        return "a stiff solver (" + (names.isEmpty() ? "add zerocross-solvers-stiff" : String.join(", ", names)) + ")";
    }

    private static String name(ExplicitProblem problem, int component) {
        return "'" + problem.stateName(component) + "' (y[" + component + "])";
    }

    static String eventName(ExplicitProblem problem, int event) {
        return "'" + problem.eventName(event) + "' (g[" + event + "])";
    }
}
