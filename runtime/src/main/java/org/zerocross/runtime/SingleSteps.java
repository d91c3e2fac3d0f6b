package org.zerocross.runtime;

import org.jspecify.annotations.Nullable;
import org.zerocross.Step;
import org.zerocross.runtime.Runner.Stage;

/** Takes steps one at a time, and can take the last one back. */
final class SingleSteps {
    private record Taken(double from, double to, double error, boolean terminated) implements Step {}

    private final Simulation simulation;
    private final Runner runner;
    private boolean inSequence;
    private @Nullable Runnable undo;

    SingleSteps(Simulation simulation, Runner runner) {
        this.simulation = simulation;
        this.runner = runner;
    }

    /** Notes that the solver has moved by other means. */
    void endSequence() {
        inSequence = false;
        undo = null;
    }

    /** Takes a step that first tries {@code size}, or the usual size if that is 0. */
    Step take(double size) {
        Position position = simulation.position;
        Stepping stepping = simulation.prepare();
        double open = simulation.direction * Double.POSITIVE_INFINITY;
        Run run = runner.open(stepping, Output.ofSingleStep(simulation, stepping), open, false, !inSequence);
        inSequence = true;
        undo = null;
        double from = position.t;
        runner.drive(run, Stage.BEGIN);
        if (run.isDone()) {
            return new Taken(from, from, Double.NaN, true);
        }
        if (size > 0) {
            stepping.propose(size);
        }
        double[] y = position.peek().clone();
        Runnable sides = simulation.stateEvents.count() == 0
                ? null
                : simulation.stateEvents.locator().checkpoint();
        runner.drive(run, Stage.ONE_STEP);
        if (!run.hasHandledEvents()) {
            undo = () -> {
                position.moveTo(from, y);
                stepping.restart();
                stepping.propose(stepping.context.fixedSteps() ? 0 : Math.abs(stepping.to - from));
                stepping.from = Double.NaN;
                if (sides != null) {
                    sides.run();
                }
            };
        }
        return new Taken(from, position.t, stepping.stepper.error(), position.terminated);
    }

    void revert() {
        if (undo == null) {
            throw new IllegalStateException(
                    "There is no step to revert: only the last call of step() can be, and not if it ran a handler");
        }
        undo.run();
        undo = null;
    }
}
