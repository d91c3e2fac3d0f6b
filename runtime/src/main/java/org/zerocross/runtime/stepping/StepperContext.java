package org.zerocross.runtime.stepping;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Options.OnStiffness;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;
import org.zerocross.runtime.report.Console;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** The stepper's view of the problem. It counts the calls, and keeps their times inside a window. */
final class StepperContext implements StepContext {
    /** A time outside the window by less than this share of its scale is rounding, and is moved in. */
    private static final double ROUNDING = 1e-12;

    private final SolverDeclaration solver;
    private final Problem problem;
    private final @Nullable ExplicitProblem explicit;
    private final @Nullable DaeStepping dae;
    private final Position position;
    private final Settings settings;
    private final Counters counters;
    private final Console console;
    private final Diagnosis diagnosis;
    private final boolean fixedSteps;
    /** The mode of the last start. The live switches may already be those of the next. */
    private final boolean[] switches;

    private double earliest;
    private double latest;
    private double longestStep;
    private boolean checkNextCall;
    private boolean keepsStepSize;
    private boolean stiff;
    private boolean mayBeStiff;

    StepperContext(
            Problem problem, @Nullable DaeStepping dae, Settings settings, Position position, Reporting reporting) {
        this.dae = dae;
        this.position = position;
        explicit = problem instanceof ExplicitProblem own ? own : null;
        this.problem = problem;
        this.settings = settings;
        solver = settings.solver();
        counters = reporting.counters();
        console = reporting.console();
        diagnosis = reporting.diagnosis();
        fixedSteps = settings.fixedSteps();
        switches = position.sw().clone();
        mayBeStiff = solver.supports.contains(Capability.STIFF);
    }

    void enterMode(boolean[] sw) {
        System.arraycopy(sw, 0, switches, 0, sw.length);
        checkNextCall = true;
    }

    void setWindow(double oneEnd, double otherEnd) {
        earliest = Math.min(oneEnd, otherEnd);
        latest = Math.max(oneEnd, otherEnd);
    }

    void setLongestStep(double signedLength) {
        longestStep = signedLength;
    }

    boolean isStiff() {
        return stiff;
    }

    /** Ends the run if stiffness has been reported that is to end it. */
    void requireNotStiff() {
        if (stiff) {
            stiff = false;
            throw diagnosis.stiff();
        }
    }

    /** Returns whether the solver is one for stiff problems, or has found this one to be stiff. */
    boolean mayBeStiff() {
        return mayBeStiff;
    }

    double nearestInWindow(double t) {
        return Math.max(earliest, Math.min(latest, t));
    }

    @Override
    public void rhs(double t, double[] y, double[] yd) {
        if (checkNextCall) {
            checkedRhs(t, y, yd);
        } else {
            problem().rhs(beforeRhs(t), y, switches, yd);
        }
    }

    private void checkedRhs(double t, double[] y, double[] yd) {
        checkNextCall = false;
        UnsetMarker.mark(yd);
        problem().rhs(beforeRhs(t), y, switches, yd);
        if (UnsetMarker.firstNaN(yd) >= 0) {
            UnsetMarker.explain(other -> rhs(t, y, other), yd.length, "rhs", "yd", problem::stateName);
        }
    }

    @Override
    public void stateEvents(double t, double[] y, double[] g) {
        if (dae != null) {
            dae.eventFunctionsInAttempt(t, y, g);
            return;
        }
        counters.eventFunctionCalls++;
        problem.stateEvents(t, y, switches, g);
    }

    /** Writes y' for any kind of problem. */
    void slope(double t, double[] y, double[] yd) {
        if (dae == null) {
            rhs(t, y, yd);
        } else {
            dae.slope(t, y, yd);
        }
    }

    @Override
    public void residual(double t, double[] y, double[] yd, double[] r) {
        if (problem instanceof ImplicitProblem implicit) {
            implicit.res(beforeRhs(t), y, yd, switches, r);
        } else {
            StepContext.super.residual(t, y, yd, r);
        }
    }

    @Override
    public Optional<SparseMatrix> massMatrix() {
        return Optional.ofNullable(dae == null ? null : dae.kind().mass());
    }

    @Override
    public boolean isAlgebraic(int component) {
        return dae != null && dae.isAlgebraic(component);
    }

    @Override
    public void startDerivative(double[] yd) {
        if (dae == null) {
            StepContext.super.startDerivative(yd);
        } else {
            System.arraycopy(position.rate(), 0, yd, 0, yd.length);
        }
    }

    void setKeepsStepSize(boolean keeps) {
        keepsStepSize = keeps;
    }

    @Override
    public boolean keepsStepSize() {
        return keepsStepSize;
    }

    @Override
    public double beforeRhs(double t) {
        counters.rhsCalls++;
        return t >= earliest && t <= latest ? t : intoWindow(t);
    }

    private double intoWindow(double t) {
        double inside = t < earliest ? earliest : latest;
        double span = latest - earliest;
        double slack = ROUNDING * (Math.abs(inside) + (Double.isFinite(span) ? span : 0)) + 4 * Math.ulp(inside);
        if (!(Math.abs(t - inside) <= slack)) {
            counters.rhsCalls--;
            throw new IllegalStateException("The plugin " + solver.name + " broke its contract: it asked for the rhs at"
                    + " t = " + t + ", past the end of the span from " + earliest + " to " + latest);
        }
        return inside;
    }

    @Override
    public int dimension() {
        return problem.getDimension();
    }

    @Override
    public <T> T option(Option<T> option) {
        return settings.get(option);
    }

    @Override
    public boolean fixedSteps() {
        return fixedSteps;
    }

    @Override
    public double longestStep() {
        return longestStep;
    }

    @Override
    public void count(Statistic statistic, long amount) {
        counters.add(statistic, amount);
    }

    @Override
    public void warn(String message) {
        console.warn(message, solver.name + ": " + message);
    }

    @Override
    public void reportStiffness() {
        if (solver.supports.contains(Capability.STIFF)) {
            return;
        }
        mayBeStiff = true;
        OnStiffness response = settings.get(Options.ON_STIFFNESS);
        stiff = response == OnStiffness.FAIL;
        if (response == OnStiffness.WARN && console.wouldWarn("stiff")) {
            console.warn("stiff", solver.name + " finds that " + diagnosis.stiffness() + ".");
        }
    }

    @Override
    public ExplicitProblem problem() {
        if (explicit == null) {
            throw new IllegalStateException("The plugin " + solver.name + " broke its contract: it claims to solve"
                    + " implicit problems, but asks for the rhs of one. Use residual and anyProblem");
        }
        return explicit;
    }

    @Override
    public Problem anyProblem() {
        return problem;
    }

    @Override
    public boolean[] switches() {
        return switches;
    }
}
