package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zerocross.sensitivity.Derivatives.Tangent;

/** Carries tangents from the start of a run to its end. Each has its own steps, so the matrices stay the model's size. */
final class ForwardPass {
    private final Linearisation run;
    private final Model model;
    private final List<Trajectory.Row> rows;
    private final TangentEquation equation;
    private final Stepwise steps;

    /** One direction on its way. It is scaled to its variable, so that the absolute tolerance has a meaning for it. */
    private final class Direction {
        final double[] tangent = new double[model.slotCount()];
        final Tangent found = new Tangent(rows.size(), run.trajectory.segments().size() - 1);
        double scale = 1;
        int row;

        void record() {
            double[] state = Arrays.copyOf(tangent, model.dimension);
            Arrays.setAll(state, i -> state[i] / scale);
            found.states[row++] = state;
        }
    }

    ForwardPass(Linearisation run, Method method) {
        this.run = run;
        model = run.model;
        rows = run.trajectory.rows();
        equation = new TangentEquation(model);
        steps = new Stepwise(equation, LinearEquation.withAbsoluteTolerance(method), model.outputs.direction());
    }

    Derivatives derivatives() {
        List<Direction> directions = new ArrayList<>();
        double[] scales = scales();
        for (int variable = 0; variable < scales.length; variable++) {
            Direction direction = new Direction();
            direction.scale = scales[variable];
            direction.tangent[model.slotOfVariable(variable)] = direction.scale;
            directions.add(direction);
        }
        sweep(directions);
        List<Tangent> tangents =
                directions.stream().map(direction -> direction.found).toList();
        return new Derivatives(model.variables, run.trajectory, tangents);
    }

    /** Tests the events' conditions on one mixture of all directions, which breaks any that one of them would. */
    void checkConditions() {
        Direction mixture = new Direction();
        double[] scales = scales();
        for (int variable = 0; variable < scales.length; variable++) {
            mixture.tangent[model.slotOfVariable(variable)] = Vectors.genericWeight(variable) * scales[variable];
        }
        sweep(List.of(mixture));
    }

    private double[] scales() {
        Segment first = run.trajectory.segments().get(0);
        first.memory.restore();
        double[] inputs = model.inputs(first.start.y(), first.start);
        double[] scales = new double[model.variables.count()];
        Arrays.setAll(scales, variable -> Differences.scale(inputs[model.slotOfVariable(variable)]));
        return scales;
    }

    private void sweep(List<Direction> directions) {
        List<Segment> segments = run.trajectory.segments();
        for (int i = 0; i < segments.size(); i++) {
            int index = i;
            Segment segment = segments.get(index);
            for (Direction direction : directions) {
                double delay = run.transitions.get(index).push(direction.tangent);
                if (index > 0) {
                    direction.found.eventTimes[index - 1] = delay / direction.scale;
                }
            }
            run.visit(segment, false, window -> {
                equation.checkProducts(segment, window);
                equation.enter(segment, window);
                directions.forEach(direction -> cross(direction, index, window));
            });
            for (Direction direction : directions) {
                while (hasRowIn(direction, index)) {
                    direction.record();
                }
            }
        }
        directions.forEach(direction -> run.transitions.get(segments.size()).push(direction.tangent));
    }

    private boolean hasRowIn(Direction direction, int segment) {
        return direction.row < rows.size() && rows.get(direction.row).segment() == segment;
    }

    private void cross(Direction direction, int segment, Window window) {
        equation.setDirection(direction.tangent);
        double t = window.start();
        while (hasRowIn(direction, segment)
                && !model.outputs.precedes(window.end(), rows.get(direction.row).t())) {
            t = advance(direction, window, t, rows.get(direction.row).t());
            direction.record();
        }
        advance(direction, window, t, window.end());
    }

    private double advance(Direction direction, Window window, double from, double to) {
        double[] s = steps.advance(window, Arrays.copyOf(direction.tangent, model.dimension), from, to);
        System.arraycopy(s, 0, direction.tangent, 0, s.length);
        return to;
    }
}
