package org.zerocross.runtime.stepping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.StepListener;
import org.zerocross.events.surfaces.Bounds;
import org.zerocross.runtime.dae.DaeKind;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Stepper;
import org.zerocross.spi.Stepper.Outcome;

/** Drives one stepper to one accepted step at a time, and keeps that step for interpolation. */
public final class Stepping {
    private final Stepper stepper;
    private final Interpolant interpolant;
    private final StepperContext context;
    /** Null for a plain ODE. */
    private final @Nullable DaeStepping dae;

    /** Null unless the model has surfaces or bounds. */
    private final @Nullable Confinement confinement;

    private final Settings settings;
    private final Diagnosis diagnosis;
    private final Position position;
    private final Counters counters;
    private final List<StepListener> listeners;
    private final StepPlan plan;
    private final StopTimes stops;
    private final double direction;
    private final double maxh;
    private final boolean perturb;
    /** Whether the times at which the rhs may be evaluated change from step to step. */
    private final boolean narrows;

    private double from = Double.NaN;
    private double to = Double.NaN;
    /** The last step, if it was a leap and not the stepper's. */
    private @Nullable Leap leap;

    private boolean started;
    private boolean spanIsNew;
    private boolean listened;
    private double lastStop = Double.NaN;
    private double spanStart;
    private double spanEnd;
    private int maxsteps;
    private int attempts;
    private int notFinite;

    public Stepping(
            Problem problem,
            @Nullable DaeKind kind,
            @Nullable Confinement confinement,
            Settings settings,
            Position position,
            List<StepListener> listeners,
            Reporting reporting) {
        this.confinement = confinement;
        this.settings = settings;
        this.position = position;
        this.listeners = listeners;
        direction = settings.direction();
        counters = reporting.counters();
        diagnosis = reporting.diagnosis();
        dae = kind == null ? null : new DaeStepping(this, problem, kind, settings, counters);
        context = new StepperContext(
                confinement == null ? problem : confinement.stepped(), dae, settings, position, reporting);
        Stepper plain = settings.solver().plugin.createStepper(context);
        Interpolant own = plain.interpolant();
        if (own != null && plain.acceptsOnlyFiniteStates()) {
            stepper = plain;
            interpolant = own;
        } else {
            GuardedStepper guarded = new GuardedStepper(plain, own, settings.solver().name, context);
            stepper = guarded;
            interpolant = guarded.interpolant();
        }
        plan = context.fixedSteps()
                ? new FixedPlan(settings, position.t(), diagnosis)
                : new AdaptivePlan(stepper, settings, diagnosis);
        stops = new StopTimes(settings, problem.declaredInputs());
        maxh = settings.get(Options.MAXH);
        perturb = settings.get(Options.PERTURB);
        narrows = perturb || !stops.isEmpty() || dae != null;
        position.takeRatesFrom(dae);
    }

    /** Returns whether the inputs still have the signals that this stepping stops for. */
    public boolean fitsInputs() {
        return stops.fitInputs();
    }

    public void beginRun(double tfinal) {
        stops.requireInputsCover(position.t(), tfinal);
        if (plan instanceof FixedPlan fixed) {
            fixed.layOut(position.t(), tfinal);
        }
        spanStart = position.t();
        spanEnd = tfinal;
        context.setWindow(spanStart, spanEnd);
        if (dae != null) {
            dae.beginRun(spanStart, spanEnd);
        }
        maxsteps = settings.get(Options.MAXSTEPS);
        listened = !listeners.isEmpty();
        spanIsNew = true;
    }

    /** Makes the position of a DAE consistent where a run begins, unless the stepper goes on from it undisturbed. */
    public void settleBeginning() {
        if (dae != null && !started) {
            dae.settle(position.t() == position.origin(), event -> true);
        }
    }

    /** Removes the errors of interpolation and drift from the position of a DAE, before anything else changes it. */
    public void project() {
        if (dae != null && !Double.isNaN(from)) {
            dae.project();
        }
    }

    public @Nullable DaeStepping dae() {
        return dae;
    }

    public void resetStepLimit() {
        attempts = 0;
        notFinite = 0;
    }

    /** Has the next step start afresh from the position. Until then the last one can still be interpolated. */
    public void restart() {
        reseat();
        plan.propose(0);
    }

    /** The same after an event, where the step size so far is still a fair guess. */
    public void resume() {
        reseat();
        plan.reconsider();
    }

    /** Has the stepper go on from the position, which has been corrected, with the step size that it planned. */
    public void reseat() {
        position.y();
        started = false;
    }

    /** Returns whether the stepper will go on from its last step, undisturbed. */
    public boolean isUnderWay() {
        return started;
    }

    public void limitFirstStep(double size) {
        plan.limitFirstSize(size);
    }

    public void propose(double size) {
        plan.propose(size);
    }

    /** Goes back to the start of the last step, whose state the caller has kept. */
    public void undo(double t, double[] y) {
        position.moveTo(t, y);
        restart();
        propose(context.fixedSteps() ? 0 : Math.abs(to - t));
        from = Double.NaN;
    }

    /** Returns the size that the next step will try, and leaves that step as it would have been. */
    public double nextSize() {
        if (started || context.fixedSteps()) {
            return plan.size(position.t());
        }
        double open = direction * Double.POSITIVE_INFINITY;
        context.setWindow(position.t(), open);
        if (dae != null) {
            dae.beginRun(position.t(), open);
            settleBeginning();
        }
        start(open);
        started = false;
        return plan.size(position.t());
    }

    /** Takes one accepted step from the position, at most to {@code limit}. The position stays where it is. */
    public void step(double limit) {
        context.requireNotStiff();
        double t = position.t();
        if (narrows) {
            try {
                narrowedStep(t, stops.next(t, limit));
            } catch (RunAbort failure) {
                if (dae == null || !isAdaptive() || !dae.mayRecoverFrom(failure)) {
                    throw failure;
                }
                restart();
                narrowedStep(t, stops.next(t, limit));
            }
            return;
        }
        if (!started || spanIsNew) {
            spanIsNew = false;
            context.setWindow(spanStart, spanEnd);
            start(limit);
        }
        attemptUntilAccepted(t, limit);
    }

    /** Keeps the rhs on this step's side of a jump, and forgets the slopes from the other side. */
    private void narrowedStep(double t, double limit) {
        boolean atRow = stops.isRowOfInput(t);
        if (atRow) {
            resetStepLimit();
        }
        double end = perturb ? plan.end(t, limit) : limit;
        boolean afterJump = perturb || stops.jumpsAt(t);
        // An algebraic variable jumps with its equation, which no step can straddle. So any stop is taken for a jump.
        // Elsewhere t stays as it is, or differences from the last step's end would show the change over one float.
        boolean atStop = dae != null && (!started || t == lastStop);
        lastStop = limit;
        double first = afterJump || atStop ? Math.nextAfter(t, end) : dae != null ? t : spanStart;
        double last = perturb || dae != null || stops.jumpsAt(end) ? Math.nextAfter(end, t) : end;
        context.setWindow(first, last);
        // Slopes from before an input's kink mislead a multistep method, and on fixed steps nothing would notice.
        if (afterJump || (atRow && context.fixedSteps())) {
            reseat();
        }
        if (dae != null) {
            dae.prepareStep(first, last, !started);
        }
        start(limit);
        attemptUntilAccepted(t, limit);
    }

    private void start(double limit) {
        context.setLongestStep(direction * Math.min(maxh, Math.abs(limit - position.t())));
        if (!started) {
            from = Double.NaN;
            leap = null;
            context.enterMode(position.sw());
            stepper.start(position.t(), position.y());
            started = true;
            context.setKeepsStepSize(plan.keepsSize(position.t(), limit));
        }
    }

    private void attemptUntilAccepted(double t, double limit) {
        from = Double.NaN;
        while (true) {
            if (attempts++ >= maxsteps) {
                throw outOfSteps();
            }
            double end = plan.end(t, limit);
            double size = Math.abs(end - t);
            Outcome outcome = listened ? listenedAttempt(t, end, size) : stepper.attempt(end);
            if (outcome == Outcome.ACCEPTED) {
                counters.steps++;
                from = t;
                to = end;
                return;
            }
            reject(outcome, t, size);
        }
    }

    /** Moves the position to a state that no step could reach, as if by one more step on a straight line. */
    public void leapTo(double t, double[] y) {
        from = position.t();
        to = t;
        leap = new Leap(from, position.y(), to, y);
        position.moveTo(t, y);
        restart();
    }

    /** Evaluates y' as the stepper would, in the mode of the last step. */
    public void slope(double t, double[] y, double[] yd) {
        context.slope(context.nearestInWindow(t), y, yd);
    }

    public boolean isAdaptive() {
        return !context.fixedSteps();
    }

    public boolean mayBeStiff() {
        return context.mayBeStiff();
    }

    public boolean canCruise() {
        return plan instanceof AdaptivePlan && !narrows && !listened;
    }

    /**
     * Goes on from an accepted step with the very steps that {@link #step} would take, for as long as they are
     * ordinary, and moves the position along. The whole loop takes a quarter of a small system's time, so this one
     * keeps its numbers in registers and leaves every other case to that.
     */
    public void cruise(double horizon) {
        AdaptivePlan adaptive = (AdaptivePlan) plan;
        double t = to;
        double size = t == horizon ? 0 : adaptive.size(t);
        while (adaptive.isOrdinary(t, size, horizon)
                && attempts < maxsteps
                && !context.isStiff()
                && !Thread.currentThread().isInterrupted()) {
            double end = direction > 0 ? t + size : t - size;
            attempts++;
            from = Double.NaN;
            Outcome outcome = stepper.attempt(end);
            if (outcome != Outcome.ACCEPTED) {
                adaptive.tried(size);
                reject(outcome, t, Math.abs(end - t));
                return;
            }
            counters.steps++;
            from = t;
            to = end;
            moveToEnd();
            size = adaptive.follow();
            t = end;
        }
    }

    public void moveToEnd() {
        position.follow(to, stepper);
    }

    /** Plans the next step. It is apart from {@link #step}, as it can fail and the position must have moved by then. */
    public void planNext() {
        context.setKeepsStepSize(false);
        plan.accepted(Math.abs(to - from));
    }

    private Outcome listenedAttempt(double t, double end, double size) {
        double[] y = position.y();
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).beforeStep(t, y, size);
        }
        Outcome outcome = stepper.attempt(end);
        for (int i = 0; i < listeners.size(); i++) {
            if (outcome == Outcome.ACCEPTED) {
                listeners.get(i).stepAccepted(t, y, size);
            } else {
                listeners.get(i).stepRejected(t, y, size);
            }
        }
        return outcome;
    }

    private void reject(Outcome outcome, double t, double size) {
        counters.errorFailures += outcome == Outcome.NOT_CONVERGED ? 0 : 1;
        notFinite += outcome == Outcome.NOT_FINITE ? 1 : 0;
        if (!plan.shorten(t, size)) {
            throw diagnosis.stepExhausted(outcome, size, stepper.faultyComponent(), context.fixedSteps());
        }
    }

    /** A run that creeps along the edge of the rhs's domain has run out of steps because of that edge. */
    private RunAbort outOfSteps() {
        if (notFinite > 100 && notFinite > attempts / 10) {
            return diagnosis.stepExhausted(Outcome.NOT_FINITE, plan.size(position.t()), -1, context.fixedSteps());
        }
        return diagnosis.tooManySteps(maxsteps);
    }

    /** Returns the state at a time in the last step: the stepper's own array at its end, and otherwise {@code spare}. */
    public double[] stateAt(double t, double[] spare) {
        if (leap != null) {
            return leap.stateAt(t, spare);
        }
        if (t == to) {
            return stepper.state();
        }
        interpolant.evaluate(t, spare);
        return spare;
    }

    /** The same as a user is to see it, for a time before the position. It is always written to {@code y}. */
    public double[] shownAt(double t, double[] y) {
        System.arraycopy(stateAt(t, y), 0, y, 0, y.length);
        if (confinement != null && started) {
            confinement.admit(t, y);
        } else if (confinement != null) {
            // A handler may have changed the mode since.
            confinement.bounds().clamp(y);
        }
        return y;
    }

    public @Nullable Bounds bounds() {
        return confinement == null ? null : confinement.bounds();
    }

    public double spanEnd() {
        return spanEnd;
    }

    /** Returns how far from {@code t} the model may be called, towards later times or earlier ones. */
    public double reach(double t, double towards) {
        return Math.abs(context.nearestInWindow(towards * Double.POSITIVE_INFINITY) - context.nearestInWindow(t));
    }

    /** Returns the start of the last accepted step, or NaN while the stepper holds none. */
    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public double error() {
        return stepper.error();
    }

    public Interpolant interpolant() {
        return interpolant;
    }

    public double direction() {
        return direction;
    }

    public Position position() {
        return position;
    }
}
