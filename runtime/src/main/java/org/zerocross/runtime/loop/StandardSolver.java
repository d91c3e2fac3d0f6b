package org.zerocross.runtime.loop;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.EventInfo;
import org.zerocross.ImplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Row;
import org.zerocross.RunListener;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.Step;
import org.zerocross.StepListener;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.dae.DaeKind;
import org.zerocross.runtime.events.ModelEvents;
import org.zerocross.runtime.loop.Lifecycle.Stage;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.rows.OutputTimes;
import org.zerocross.runtime.rows.StoredResult;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** The one implementation of {@link Solver}. It checks the arguments and hands the work on. */
public final class StandardSolver implements Solver {
    private final Problem problem;
    private final Settings settings;
    private final Position position;
    private final Reporting reporting;
    private final CurrentStepping current;
    private final Lifecycle lifecycle;
    private final SingleSteps singleSteps;

    /** The last argument names the installed solvers that have a capability, for advice. */
    public StandardSolver(SolverDeclaration solver, Problem problem, Function<Capability, List<String>> installed) {
        this.problem = problem;
        settings = new Settings(solver, problem.getDimension());
        position = new Position(problem.getT0(), problem.getY0(), problem.getSw0());
        reporting = Reporting.of(solver, problem, installed);
        if (problem instanceof ImplicitProblem implicit) {
            DaeKind kind = Objects.requireNonNull(DaeKind.of(problem));
            reporting.diagnosis().requireSupport(kind.needs(), kind.describe());
            position.setRate(implicit.getYd0());
        }
        ModelEvents events = ModelEvents.of(problem, settings, position, reporting);
        current = new CurrentStepping(problem, settings, position, events, reporting);
        lifecycle = new Lifecycle(problem, settings, current, events, reporting);
        singleSteps = new SingleSteps(events.state(), lifecycle);
    }

    @Override
    public Result simulate(double tfinal) {
        return simulate(tfinal, 0);
    }

    @Override
    public Result simulate(double tfinal, int ncp) {
        return simulate(tfinal, OutputTimes.intervals(position.t(), requireAhead(tfinal), ncp));
    }

    @Override
    public Result simulate(double tfinal, double[] times) {
        return simulate(tfinal, OutputTimes.given(position.t(), requireAhead(tfinal), times));
    }

    private Result simulate(double tfinal, OutputTimes times) {
        lifecycle.interrupt("simulate");
        Run run = open(tfinal, times, null);
        lifecycle.drive(run, Stage.BEGIN);
        lifecycle.drive(run, Stage.TO_THE_END);
        return lifecycle.finish(run, run.outcome());
    }

    private Run open(double tfinal, OutputTimes times, @Nullable Queue<Row> streamed) {
        Run run = lifecycle.open(tfinal, times, streamed);
        singleSteps.endSequence();
        return run;
    }

    private double requireAhead(double tfinal) {
        boolean backward = settings.get(Options.BACKWARD);
        if (backward
                ? Checks.finite("tfinal", tfinal) > position.t()
                : Checks.finite("tfinal", tfinal) < position.t()) {
            throw new IllegalArgumentException("tfinal = " + tfinal + " is behind the current time " + position.t()
                    + ". Set the option 'backward' to " + !backward + " to run that way, or call reset()");
        }
        return tfinal;
    }

    @Override
    public Stream<Row> stream(double... times) {
        boolean backward = settings.get(Options.BACKWARD);
        double last = position.t();
        for (double t : Checks.allFinite("times", times)) {
            last = backward ? Math.min(last, t) : Math.max(last, t);
        }
        lifecycle.interrupt("stream");
        Queue<Row> rows = new ArrayDeque<>();
        Run run = open(last, OutputTimes.given(position.t(), last, times), rows);
        RowIterator iterator = new RowIterator(lifecycle, run, rows);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
    }

    @Override
    public Step step() {
        lifecycle.interrupt("step");
        return singleSteps.take(0);
    }

    @Override
    public Step step(double h) {
        if (!(Checks.finite("h", h) > 0)) {
            throw new IllegalArgumentException("h must be positive, in both directions, but is " + h);
        }
        lifecycle.interrupt("step");
        return singleSteps.take(h);
    }

    @Override
    public void revert() {
        lifecycle.interrupt("revert");
        singleSteps.revert();
    }

    @Override
    public double nextStepSize() {
        lifecycle.interrupt("nextStepSize");
        try {
            return current.prepare(false).nextSize();
        } catch (RunAbort failure) {
            throw new IllegalStateException("No step can be taken: " + failure.reason(), failure);
        }
    }

    @Override
    public void resetStepSize() {
        lifecycle.interrupt("resetStepSize");
        current.prepare(false).restart();
    }

    @Override
    public double[] interpolate(double t) {
        if (Checks.finite("t", t) == position.t()) {
            return y();
        }
        Stepping step = current.last();
        if (step != null && step.direction() * (t - step.from()) >= 0 && step.direction() * (position.t() - t) > 0) {
            return step.shownAt(t, new double[problem.getDimension()]);
        }
        if (lifecycle.result() instanceof StoredResult result && result.hasWholeStateAt(t)) {
            return result.interpolate(t);
        }
        throw new IllegalArgumentException("t = " + t + " is outside the last step"
                + (step == null || Double.isNaN(step.from()) ? "" : ", from " + step.from() + " to " + position.t())
                + ". Set the option 'dense_output' to interpolate anywhere in a run");
    }

    @Override
    public void reset() {
        lifecycle.interrupt("reset");
        problem.onReset();
        startOver(problem.getT0(), problem.getY0(), problem.getSw0(), true);
    }

    @Override
    public void reInit(double t0, double[] y0, boolean @Nullable [] sw0) {
        Checks.finite("t0", t0);
        requireLength("y0", Checks.state("y0", y0).length, problem.getDimension());
        boolean[] sw = sw0 == null ? position.sw() : sw0;
        requireLength("sw0", sw.length, position.sw().length);
        lifecycle.interrupt("reInit");
        startOver(t0, y0, sw, false);
    }

    @Override
    public void reInit(double t0, double[] y0, double[] yd0, boolean @Nullable [] sw0) {
        if (!(problem instanceof ImplicitProblem)) {
            throw new IllegalArgumentException("Only an ImplicitProblem has yd0. Call reInit without it");
        }
        requireLength("yd0", Checks.allFinite("yd0", yd0).length, problem.getDimension());
        reInit(t0, y0, sw0);
        position.setRate(yd0);
    }

    private static void requireLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has length " + length + ", but the problem's has " + expected);
        }
    }

    private void startOver(double t, double[] y, boolean[] sw, boolean problemsStart) {
        position.startOver(t, y, sw);
        if (problem instanceof ImplicitProblem implicit) {
            position.setRate(implicit.getYd0());
        }
        current.startOver(problemsStart);
        reporting.clear();
        singleSteps.endSequence();
        lifecycle.forgetResult();
    }

    @Override
    public double t() {
        return position.t();
    }

    @Override
    public double[] y() {
        return position.peek().clone();
    }

    @Override
    public double[] yd() {
        return position.yd().clone();
    }

    @Override
    public boolean[] sw() {
        return position.sw().clone();
    }

    @Override
    public void setOption(String name, Object value) {
        lifecycle.interrupt("setOption");
        settings.set(name, value);
    }

    @Override
    public <T> T get(Option<T> option) {
        settings.positionOf(Checks.present("option", option).name());
        return settings.get(option);
    }

    @Override
    public Map<String, Object> getOptions() {
        return settings.asMap();
    }

    @Override
    public Map<String, Boolean> getSupports() {
        Map<String, Boolean> supports = new LinkedHashMap<>();
        for (Capability capability : Capability.values()) {
            supports.put(capability.key(), settings.solver().supports.contains(capability));
        }
        return Collections.unmodifiableMap(supports);
    }

    @Override
    public Statistics getStatistics() {
        return reporting.counters().snapshot();
    }

    @Override
    public List<EventInfo> getEventData() {
        return List.copyOf(reporting.log().entries());
    }

    @Override
    public Result getResult() {
        Result result = lifecycle.result();
        if (result == null) {
            throw new IllegalStateException("There is no result yet: call simulate first");
        }
        return result;
    }

    @Override
    public void addStepListener(StepListener listener) {
        lifecycle.interrupt("addStepListener");
        current.addListener(Checks.present("listener", listener));
    }

    @Override
    public void addRunListener(RunListener listener) {
        lifecycle.interrupt("addRunListener");
        reporting.listeners().add(Checks.present("listener", listener));
    }

    @Override
    public void printStatistics(PrintStream out) {
        lifecycle.printStatistics(Checks.present("out", out));
    }

    @Override
    public void printEventData(PrintStream out) {
        reporting.log().print(Checks.present("out", out));
    }
}
