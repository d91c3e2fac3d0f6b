package org.zerocross.runtime.report;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.zerocross.Capability;
import org.zerocross.Problem;
import org.zerocross.Status;
import org.zerocross.internal.Values;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.Stepper.Outcome;

/** The words for everything that can end a run early: what is at fault, and what to try. */
public final class Diagnosis {
    private final SolverDeclaration solver;
    private final Problem problem;
    private final Function<Capability, List<String>> installed;

    Diagnosis(SolverDeclaration solver, Problem problem, Function<Capability, List<String>> installed) {
        this.solver = solver;
        this.problem = problem;
        this.installed = installed;
    }

    public String stopped(double t, RunAbort abort) {
        return solver.name + " stopped " + problem.name() + " at t = " + t + " with " + abort.status() + ": "
                + abort.reason() + ".";
    }

    public RunAbort stepExhausted(Outcome outcome, double h, int component, boolean fixed) {
        String size = Values.describe(h);
        if (outcome == Outcome.NOT_FINITE) {
            return new RunAbort(
                    Status.NOT_FINITE,
                    (component < 0 ? "the state" : "component " + name(component))
                            + " or its derivative is not finite (NaN or infinite), even in a step of " + size
                            + ". Check rhs for a root, logarithm or division outside its domain"
                            + (fixed ? ". If the steps are unstable, lower h or use " + stiffSolvers() : ""));
        }
        String cause = outcome == Outcome.NOT_CONVERGED
                ? "the implicit equations do not converge, or their matrix is singular,"
                : "the tolerance cannot be met";
        return new RunAbort(
                Status.STEP_TOO_SMALL,
                cause + " even with a step size of " + size
                        + (component < 0 ? "" : "; component " + name(component) + " is most at fault")
                        + ". The solution may be singular here. Otherwise loosen rtol and atol, lower minh, or make"
                        + " an event of any jump in rhs");
    }

    public RunAbort stepBelowResolution(String option, double size) {
        return new RunAbort(
                Status.STEP_TOO_SMALL,
                option + " = " + Values.describe(size) + " is too small a step to change t. Raise it, or shift t0");
    }

    public RunAbort noProgress(double advice) {
        return new RunAbort(
                Status.STEP_TOO_SMALL,
                "the plugin " + solver.name + " broke its contract: it advised the step size " + advice
                        + ", which makes no progress");
    }

    public RunAbort tooManySteps(int maxsteps) {
        return new RunAbort(
                Status.TOO_MANY_STEPS,
                "maxsteps = " + maxsteps + " steps were attempted with no event between them. Raise maxsteps or loosen"
                        + " the tolerances"
                        + (solver.supports.contains(Capability.STIFF)
                                ? ""
                                : "; if the problem is stiff, use " + stiffSolvers()));
    }

    public static RunAbort unwritten(String callback, String array, int index, String name, boolean untouched) {
        String component = array + "[" + index + "] (" + name + ")";
        return new RunAbort(
                Status.NOT_FINITE,
                untouched
                        ? callback + " left " + component
                                + " unset, or reads it before writing it, as += does. It must write every component"
                        : callback + " reads " + array + " before writing it, to compute " + component + ". " + array
                                + " holds no values on entry: set a component with = before reading it or using +=");
    }

    public RunAbort eventNotANumber(int event) {
        return new RunAbort(
                Status.NOT_FINITE,
                "event function " + eventName(event) + " is NaN from here on, so its roots cannot be found."
                        + " Define it on both sides of its zero");
    }

    public RunAbort notFinite(String source, int component) {
        return new RunAbort(Status.NOT_FINITE, source + " made component " + name(component) + " NaN or infinite");
    }

    public RunAbort interpolantNotFinite(int component) {
        return notFinite("the interpolant of " + solver.name, component);
    }

    public RunAbort accumulation(int event, boolean hookTried) {
        return new RunAbort(
                Status.EVENT_ACCUMULATION,
                "event " + eventName(event) + " accumulates (Zeno behaviour or chattering). "
                        + (hookTried
                                ? "handleAccumulation returned true, but did not bring the model to rest"
                                : "Override handleAccumulation to put the model into a resting mode, or add hysteresis"));
    }

    public RunAbort insideSolid(String source, int event) {
        return new RunAbort(
                Status.EVENT_ACCUMULATION,
                source + " left the state inside the solid surface " + eventName(event)
                        + ". Keep that g at 0 or above");
    }

    public IllegalArgumentException startInsideSolid(int event, double t) {
        return new IllegalArgumentException(problem.name() + " starts inside the solid surface " + eventName(event)
                + ": it is negative at t = " + t);
    }

    public IllegalArgumentException surfacesOnDae() {
        return new IllegalArgumentException(problem.name() + " has solid or selecting surfaces or bounds, which need"
                + " y' = rhs. With a mass matrix or a residual, use open surfaces and change the mode in handleEvent");
    }

    /** Names an event function, or for the complement of a component its bound. */
    public String guardName(int owner) {
        return owner >= 0 ? "event function " + eventName(owner) : "the push of " + name(~owner) + " on its bound";
    }

    public RunAbort endlessIteration(int event, int rounds) {
        return new RunAbort(
                Status.EVENT_ACCUMULATION,
                "with event_iteration, event " + eventName(event) + " still jumps across zero after " + rounds
                        + " calls of the handler. Break the cycle of switches that trigger one another");
    }

    /** Refuses a problem, which {@code is} describes, if the solver lacks any of these capabilities. */
    public void requireSupport(Set<Capability> needs, String is) {
        if (solver.supports.containsAll(needs)) {
            return;
        }
        List<List<String>> having = needs.stream().map(installed).toList();
        List<String> able = having.get(0).stream()
                .filter(name -> having.stream().allMatch(names -> names.contains(name)))
                .toList();
        throw new IllegalArgumentException(problem.name() + " " + is + ", which " + solver.name + " cannot solve. "
                + (able.isEmpty()
                        ? "No installed solver can: add zerocross-solvers-stiff"
                        : "These solvers can: " + String.join(", ", able)));
    }

    public RunAbort stiff() {
        return new RunAbort(Status.STIFF, stiffness() + ", or set on_stiffness to warn or ignore");
    }

    public String stiffness() {
        return "the problem is stiff: stability, not accuracy, limits the steps. Use " + stiffSolvers();
    }

    private String stiffSolvers() {
        List<String> names = installed.apply(Capability.STIFF);
        return "a stiff solver (" + (names.isEmpty() ? "add zerocross-solvers-stiff" : String.join(", ", names)) + ")";
    }

    private String name(int component) {
        return "'" + problem.stateName(component) + "' (y[" + component + "])";
    }

    public String eventName(int event) {
        return "'" + problem.eventName(event) + "' (g[" + event + "])";
    }
}
