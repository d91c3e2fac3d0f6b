package org.zerocross.runtime;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Row;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.Step;
import org.zerocross.StepListener;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.Runner.Stage;

/** The one implementation of {@link Solver}. It checks the arguments and hands the work on. */
final class StandardSolver implements Solver {
    private final Simulation simulation;
    private final Position position;
    private final Runner runner;
    private final SingleSteps singleSteps;

    StandardSolver(Declaration solver, ExplicitProblem problem) {
        simulation = new Simulation(solver, problem);
        position = simulation.position;
        runner = new Runner(simulation);
        singleSteps = new SingleSteps(simulation, runner);
    }

    @Override
    public Result simulate(double tfinal) {
        return simulate(tfinal, 0);
    }

    @Override
    public Result simulate(double tfinal, int ncp) {
        return simulate(tfinal, OutputTimes.intervals(position.t, requireAhead(tfinal), ncp));
    }

    @Override
    public Result simulate(double tfinal, double[] times) {
        return simulate(tfinal, OutputTimes.given(position.t, requireAhead(tfinal), times));
    }

    private Result simulate(double tfinal, OutputTimes times) {
        runner.interrupt("simulate");
        Stepping stepping = simulation.prepare();
        Run run = open(stepping, Output.ofResult(simulation, stepping, times), tfinal);
        runner.drive(run, Stage.BEGIN);
        runner.drive(run, Stage.TO_THE_END);
        return runner.finish(run, run.outcome());
    }

    private Run open(Stepping stepping, Output output, double tfinal) {
        Run run = runner.open(stepping, output, tfinal, true, true);
        singleSteps.endSequence();
        return run;
    }

    private double requireAhead(double tfinal) {
        boolean backward = simulation.settings.get(Options.BACKWARD);
        if (backward ? Checks.finite("tfinal", tfinal) > position.t : Checks.finite("tfinal", tfinal) < position.t) {
            throw new IllegalArgumentException("tfinal = " + tfinal + " is behind the current time " + position.t
                    + ". Set the option 'backward' to " + !backward + " to run that way, or call reset()");
        }
        return tfinal;
    }

    @Override
    public Stream<Row> stream(double... times) {
        boolean backward = simulation.settings.get(Options.BACKWARD);
        double last = position.t;
        for (double t : Checks.allFinite("times", times)) {
            last = backward ? Math.min(last, t) : Math.max(last, t);
        }
        runner.interrupt("stream");
        Stepping stepping = simulation.prepare();
        Queue<Row> rows = new ArrayDeque<>();
        Output output = Output.ofStream(simulation, stepping, OutputTimes.given(position.t, last, times), rows);
        RowIterator iterator = new RowIterator(runner, open(stepping, output, last), rows);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
    }

    @Override
    public Step step() {
        runner.interrupt("step");
        return singleSteps.take(0);
    }

    @Override
    public Step step(double h) {
        if (!(Checks.finite("h", h) > 0)) {
            throw new IllegalArgumentException("h must be positive, in both directions, but is " + h);
        }
        runner.interrupt("step");
        return singleSteps.take(h);
    }

    @Override
    public void revert() {
        runner.interrupt("revert");
        singleSteps.revert();
    }

    @Override
    public double nextStepSize() {
        runner.interrupt("nextStepSize");
        try {
            return simulation.prepare().nextSize();
        } catch (Failure failure) {
            throw new IllegalStateException("No step can be taken: " + failure.reason(), failure);
        }
    }

    @Override
    public void resetStepSize() {
        runner.interrupt("resetStepSize");
        simulation.prepare().restart();
    }

    @Override
    public double[] interpolate(double t) {
        if (Checks.finite("t", t) == position.t) {
            return y();
        }
        Stepping step = simulation.stepping();
        if (step != null
                && simulation.direction * (t - step.from) >= 0
                && simulation.direction * (position.t - t) > 0) {
            double[] y = new double[simulation.problem.getDimension()];
            step.interpolant.evaluate(t, y);
            return y;
        }
        if (runner.result() instanceof StoredResult result && result.hasWholeStateAt(t)) {
            return result.interpolate(t);
        }
        throw new IllegalArgumentException("t = " + t + " is outside the last step"
                + (step == null || Double.isNaN(step.from) ? "" : ", from " + step.from + " to " + position.t)
                + ". Set the option 'dense_output' to interpolate anywhere in a run");
    }

    @Override
    public void reset() {
        runner.interrupt("reset");
        ExplicitProblem problem = simulation.problem;
        problem.onReset();
        startOver(problem.getT0(), problem.getY0(), problem.getSw0(), true);
    }

    @Override
    public void reInit(double t0, double[] y0, boolean @Nullable [] sw0) {
        Checks.finite("t0", t0);
        requireLength("y0", Checks.state("y0", y0).length, simulation.problem.getDimension());
        boolean[] sw = sw0 == null ? position.sw() : sw0;
        requireLength("sw0", sw.length, position.sw().length);
        runner.interrupt("reInit");
        startOver(t0, y0, sw, false);
    }

    private static void requireLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has length " + length + ", but the problem's has " + expected);
        }
    }

    private void startOver(double t, double[] y, boolean[] sw, boolean problemsStart) {
        simulation.startOver(t, y, sw, problemsStart);
        singleSteps.endSequence();
        runner.forgetResult();
    }

    @Override
    public double t() {
        return position.t;
    }

    @Override
    public double[] y() {
        return position.peek().clone();
    }

    @Override
    public boolean[] sw() {
        return position.sw().clone();
    }

    @Override
    public void setOption(String name, Object value) {
        runner.interrupt("setOption");
        simulation.settings.set(name, value);
    }

    @Override
    public <T> T get(Option<T> option) {
        simulation.settings.positionOf(Checks.present("option", option).name());
        return simulation.settings.get(option);
    }

    @Override
    public Map<String, Object> getOptions() {
        return simulation.settings.asMap();
    }

    @Override
    public Map<String, Boolean> getSupports() {
        Map<String, Boolean> supports = new LinkedHashMap<>();
        for (Capability capability : Capability.values()) {
            supports.put(capability.key(), simulation.solver.supports.contains(capability));
        }
        return Collections.unmodifiableMap(supports);
    }

    @Override
    public Statistics getStatistics() {
        return simulation.counters.snapshot();
    }

    @Override
    public List<EventInfo> getEventData() {
        return List.copyOf(simulation.log);
    }

    @Override
    public Result getResult() {
        Result result = runner.result();
        if (result == null) {
            throw new IllegalStateException("There is no result yet: call simulate first");
        }
        return result;
    }

    @Override
    public void addStepListener(StepListener listener) {
        runner.interrupt("addStepListener");
        simulation.listeners.add(Checks.present("listener", listener));
    }

    @Override
    public void printStatistics(PrintStream out) {
        Report.printStatistics(simulation, Checks.present("out", out));
    }

    @Override
    public void printEventData(PrintStream out) {
        Report.printEvents(simulation, Checks.present("out", out));
    }
}
