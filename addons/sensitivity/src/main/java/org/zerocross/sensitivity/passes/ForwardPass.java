package org.zerocross.sensitivity.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.sensitivity.jumps.LinearisedRun;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.Vectors;

/**
 * Carries tangents from the start of a run to its end. Each has its own steps, so the matrices stay the model's size.
 */
public final class ForwardPass {
    /**
     * The derivatives by one variable: of each row's state followed by its outputs, and of each event's time, NaN where
     * there is none.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Slopes(double[][] rows, double[] eventTimes) {}

    private final LinearisedRun run;
    private final VariedModel model;
    private final TangentEquation equation;
    private final PacedSolver solver;
    private final OutputSlopes outputs;

    public ForwardPass(LinearisedRun run, @Nullable ExactProduct product) {
        this.run = run;
        model = run.model;
        outputs = new OutputSlopes(model);
        equation = new TangentEquation(model, product);
        solver = new PacedSolver(equation, model.trajectory.setup.withAbsoluteTolerance(), model.outputs.direction());
    }

    /** Returns the derivatives by each variable. */
    public List<Slopes> slopes() {
        double[] scales = scales();
        List<Direction> directions = new ArrayList<>();
        for (int variable = 0; variable < scales.length; variable++) {
            directions.add(new Direction(scales[variable]));
            directions.get(variable).tangent[model.variables[variable]] = scales[variable];
        }
        Sweep.carry(run, false, equation, directions);
        return directions.stream().map(direction -> direction.found).toList();
    }

    /** Tests the events' conditions on one mixture of all directions, which breaks any that one of them would. */
    public void checkConditions() {
        Direction mixture = new Direction(1);
        double[] scales = scales();
        for (int variable = 0; variable < scales.length; variable++) {
            mixture.tangent[model.variables[variable]] = Vectors.genericWeight(variable) * scales[variable];
        }
        Sweep.carry(run, false, equation, List.of(mixture));
    }

    private double[] scales() {
        double[] arguments = model.initialArguments();
        return Arrays.stream(model.variables)
                .mapToDouble(slot -> Differences.scale(arguments[slot]))
                .toArray();
    }

    /** A tangent, scaled to its variable so that the absolute tolerance has a meaning for it. */
    private final class Direction implements Sweep.Load {
        final double[] tangent = new double[model.slotCount()];
        final Slopes found =
                new Slopes(new double[model.trajectory.rows.size()][], new double[run.transitions.size() - 2]);
        private final double scale;

        Direction(double scale) {
            this.scale = scale;
        }

        @Override
        public void jump(int segment) {
            double delay = run.transitions.get(segment).push(tangent);
            if (segment > 0 && segment <= found.eventTimes.length) {
                found.eventTimes[segment - 1] = delay / scale;
            }
        }

        @Override
        public void flow(double from, double to) {
            equation.setDirection(tangent);
            double[] s = solver.advance(Arrays.copyOf(tangent, model.dimension), from, to);
            System.arraycopy(s, 0, tangent, 0, s.length);
        }

        @Override
        public void meet(int row) {
            int n = model.dimension;
            found.rows[row] = new double[n + outputs.count()];
            Arrays.setAll(found.rows[row], i -> (i < n ? tangent[i] : outputs.along(row, i - n, tangent)) / scale);
        }
    }
}
