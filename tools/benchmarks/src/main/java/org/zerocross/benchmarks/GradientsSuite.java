package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Solver;
import org.zerocross.StepListener;
import org.zerocross.benchmarks.GradientProblems.Case;
import org.zerocross.sensitivity.Sensitivity;

/** What an adjoint gradient by 1000 parameters costs in plain solves, and what the seminorm saves. */
final class GradientsSuite implements Suite {
    private static final double LARGEST_ERROR = 1e-4;
    private static final double STEP = 1e-6;
    /** Every so many parameters are checked against differences of whole runs. */
    private static final int CHECKED = 97;

    /** A gradient runs far more code than a solve, which takes long to compile. */
    private static final double SECONDS = 8;

    @Override
    public String name() {
        return "gradients";
    }

    @Override
    public void run(PrintStream out) {
        out.println("Dopri5 at 1e-8, 1000 parameters, exact products. A gradient's time includes its own forward run.");
        out.println();
        try (Table table = new Table(
                out, "model", "norm", "solve, ms", "gradient / solve", "forward steps", "backward steps", "error")) {
            for (Case model : Case.values()) {
                Solver solver = GradientProblems.solver(model.create(), GradientProblems.TOLERANCE);
                Sensitivity timed = GradientProblems.sensitivity(model.create());
                double[] seconds = Stopwatch.best(
                        SECONDS,
                        List.<Runnable>of(
                                () -> GradientProblems.loss(solver),
                                () -> GradientProblems.gradient(timed.seminorm(false)),
                                () -> GradientProblems.gradient(timed.seminorm(true))));
                for (boolean seminorm : new boolean[] {false, true}) {
                    Attempts backward = new Attempts();
                    Sensitivity sensitivity = GradientProblems.sensitivity(model.create())
                            .seminorm(seminorm)
                            .addAdjointListener(backward);
                    double error =
                            error(model, GradientProblems.gradient(sensitivity).byParameters());
                    table.row(
                            model.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                            seminorm ? "seminorm" : "full",
                            1e3 * seconds[0],
                            seconds[seminorm ? 2 : 1] / seconds[0],
                            solver.getStatistics().get("nsteps")
                                    + solver.getStatistics().get("nerrfails"),
                            backward.count,
                            error);
                }
            }
        }
    }

    /** Returns the largest difference from the reference, as a share of the largest derivative. */
    private static double error(Case model, double[] gradient) {
        ExplicitProblem problem = model.create();
        Solver solver = GradientProblems.solver(problem, 1e-13);
        double largest = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
        double error = 0;
        for (int i = 0; i < gradient.length; i += CHECKED) {
            Parameter parameter = problem.getParameters().get(i);
            double value = parameter.value();
            parameter.set(value + STEP);
            double above = GradientProblems.loss(solver);
            parameter.set(value - STEP);
            double below = GradientProblems.loss(solver);
            parameter.set(value);
            error = Math.max(error, Math.abs((above - below) / (2 * STEP) - gradient[i]) / largest);
        }
        if (!(error <= LARGEST_ERROR)) {
            throw new IllegalStateException("The gradient of " + model + " is off by " + error);
        }
        return error;
    }

    private static final class Attempts implements StepListener {
        private int count;

        @Override
        public void beforeStep(double t, double[] y, double h) {
            count++;
        }
    }
}
