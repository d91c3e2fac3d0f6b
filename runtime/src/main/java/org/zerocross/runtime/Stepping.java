package org.zerocross.runtime;

import java.util.List;
import org.zerocross.Capability;
import org.zerocross.Options;
import org.zerocross.StepListener;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Stepper;
import org.zerocross.spi.Stepper.Outcome;

/** Drives one stepper to one accepted step at a time, and keeps that step for interpolation. */
final class Stepping {
    final Stepper stepper;
    final Interpolant interpolant;
    final RunContext context;

    /** The start of the last accepted step, or NaN while the stepper holds none. */
    double from = Double.NaN;

    double to = Double.NaN;

    private final Simulation simulation;
    private final Position position;
    private final Counters counters;
    private final List<StepListener> listeners;
    private final StepPlan plan;
    private final Stops stops;
    private final double direction;
    private final double maxh;
    private final boolean perturb;
    /** Whether the times at which the rhs may be evaluated change from step to step. */
    private final boolean narrows;

    private boolean started;
    private boolean listened;
    private double spanStart;
    private double spanEnd;
    private int maxsteps;
    private int attempts;
    private int notFinite;

    Stepping(Simulation simulation, double direction) {
        this.simulation = simulation;
        this.direction = direction;
        Settings settings = simulation.settings;
        String name = simulation.solver.name;
        position = simulation.position;
        counters = simulation.counters;
        listeners = simulation.listeners;
        context = new RunContext(simulation);
        Stepper plain = simulation.solver.plugin.createStepper(context);
        Interpolant own = plain.interpolant();
        if (own != null && plain.acceptsOnlyFiniteStates()) {
            stepper = plain;
            interpolant = own;
        } else {
            GuardedStepper guarded = new GuardedStepper(plain, own, name, context);
            stepper = guarded;
            interpolant = guarded.interpolant();
        }
        plan = context.fixedSteps()
                ? new FixedPlan(settings, position.t, direction)
                : new AdaptivePlan(stepper, name, settings, direction);
        stops = new Stops(settings, direction);
        maxh = settings.get(Options.MAXH);
        perturb = settings.get(Options.PERTURB);
        narrows = perturb || !stops.isEmpty();
    }

    void beginRun(double tfinal) {
        if (plan instanceof FixedPlan fixed) {
            fixed.layOut(position.t, tfinal);
        }
        spanStart = position.t;
        spanEnd = tfinal;
        maxsteps = simulation.settings.get(Options.MAXSTEPS);
        listened = !listeners.isEmpty();
        resetStepLimit();
    }

    void resetStepLimit() {
        attempts = 0;
        notFinite = 0;
    }

    /** Has the next step start afresh from the position. Until then the last one can still be interpolated. */
    void restart() {
        position.y();
        started = false;
        plan.propose(0);
    }

    /** The same after an event, where the step size so far is still a fair guess. */
    void resume() {
        position.y();
        started = false;
        plan.reconsider();
    }

    void limitFirstStep(double size) {
        plan.limitFirstSize(size);
    }

    void propose(double size) {
        plan.propose(size);
    }

    /** Returns the size that the next step will try, and leaves that step as it would have been. */
    double nextSize() {
        if (started || context.fixedSteps()) {
            return plan.size(position.t);
        }
        double open = direction * Double.POSITIVE_INFINITY;
        context.setWindow(position.t, open);
        start(open);
        started = false;
        return plan.size(position.t);
    }

    /** Takes one accepted step from the position, at most to {@code limit}. The position stays where it is. */
    void step(double limit) {
        double t = position.t;
        if (narrows) {
            narrowedStep(t, stops.next(t, limit));
            return;
        }
        if (!started || attempts == 0) {
            context.setWindow(spanStart, spanEnd);
            start(limit);
        }
        attemptUntilAccepted(t, limit);
    }

    /** Keeps the rhs on this step's side of a jump, and forgets the slopes from the other side. */
    private void narrowedStep(double t, double limit) {
        double end = perturb ? plan.end(t, limit) : limit;
        boolean afterJump = perturb || stops.jumpsAt(t);
        double first = afterJump ? Math.nextAfter(t, end) : spanStart;
        double last = perturb || stops.jumpsAt(end) ? Math.nextAfter(end, t) : end;
        context.setWindow(first, last);
        if (afterJump) {
            position.y();
            started = false;
        }
        start(limit);
        attemptUntilAccepted(t, limit);
    }

    private void start(double limit) {
        context.setLongestStep(direction * Math.min(maxh, Math.abs(limit - position.t)));
        if (!started) {
            from = Double.NaN;
            context.enterMode(position.sw());
            stepper.start(position.t, position.y());
            started = true;
        }
    }

    private void attemptUntilAccepted(double t, double limit) {
        from = Double.NaN;
        while (true) {
            if (attempts++ == maxsteps) {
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

    /** Plans the next step. It is apart from {@link #step}, as it can fail and the position must have moved by then. */
    void planNext() {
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
            throw Failures.stepExhausted(
                    simulation.problem, outcome, size, stepper.faultyComponent(), context.fixedSteps());
        }
    }

    /** A run that creeps along the edge of the rhs's domain has run out of steps because of that edge. */
    private Failure outOfSteps() {
        if (notFinite > 100 && notFinite > attempts / 10) {
            return Failures.stepExhausted(
                    simulation.problem, Outcome.NOT_FINITE, plan.size(position.t), -1, context.fixedSteps());
        }
        return Failures.tooManySteps(maxsteps, simulation.solver.supports.contains(Capability.STIFF));
    }

    /** Returns the state at a time in the last step: the stepper's own array at its end, and otherwise {@code spare}. */
    double[] stateAt(double t, double[] spare) {
        if (t == to) {
            return stepper.state();
        }
        interpolant.evaluate(t, spare);
        return spare;
    }
}
