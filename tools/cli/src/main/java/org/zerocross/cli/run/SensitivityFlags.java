package org.zerocross.cli.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Status;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.model.SolverFlags;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.sensitivity.Derivatives;
import org.zerocross.sensitivity.Gradient;
import org.zerocross.sensitivity.Loss;
import org.zerocross.sensitivity.Sensitivity;
import picocli.CommandLine.Option;

/** The mixin for {@code --sensitivity forward|adjoint}. */
final class SensitivityFlags {
    private enum Mode {
        FORWARD,
        ADJOINT
    }

    /** Works out, for each parameter's name, the derivatives of the final state of a run. */
    interface Job {
        Map<String, double[]> differentiate(Result run);
    }

    /** One component of the final state, whether the run completes or terminates. */
    private record Component(int index, boolean terminates) implements Loss {
        @Override
        public double atOutput(int output, double t, double[] y, double[] gradient) {
            return terminates ? 0 : atTermination(t, y, gradient);
        }

        @Override
        public double atTermination(double t, double[] y, double[] gradient) {
            gradient[index] = 1;
            return y[index];
        }
    }

    @Option(
            names = "--sensitivity",
            paramLabel = "forward|adjoint",
            description = "Adds the derivatives of the final state by each parameter. "
                    + "Forward costs a solve for each parameter, adjoint one for each state.")
    private @Nullable Mode mode;

    /** Checks the request, if there is one. It takes a model of its own, since a run may leave traces in one. */
    Optional<Job> prepare(Supplier<Problem> models, SolverRegistry registry, SolverFlags solver, double to) {
        if (mode == null) {
            return Optional.empty();
        }
        if (!(models.get() instanceof ExplicitProblem problem)) {
            throw new IllegalArgumentException("--sensitivity: there are no gradients of an ImplicitProblem");
        }
        if (problem.getParameters().isEmpty()) {
            throw new IllegalArgumentException(
                    "--sensitivity: " + problem.name() + " has no parameters. Declare one with parameter(name, value)");
        }
        Sensitivity sensitivity = Sensitivity.of(solver.find(registry, problem), problem);
        solver.settings().values().forEach(given -> sensitivity.option(given.name(), given.value()));
        // The run itself has reported already.
        sensitivity.option(Options.VERBOSITY.name(), Options.Verbosity.QUIET);
        sensitivity.option(Options.DISPLAY_PROGRESS.name(), false);
        return Optional.of(run -> byParameter(problem, components(sensitivity, run, to)));
    }

    private IntFunction<Gradient> components(Sensitivity sensitivity, Result run, double to) {
        if (mode == Mode.ADJOINT) {
            return i -> sensitivity.adjoint(new Component(i, run.status() == Status.TERMINATED), to);
        }
        Derivatives derivatives = sensitivity.forward(to);
        return i -> derivatives.y(derivatives.size() - 1, i);
    }

    private static Map<String, double[]> byParameter(Problem problem, IntFunction<Gradient> components) {
        List<Parameter> parameters = problem.getParameters();
        Map<String, double[]> columns = new LinkedHashMap<>();
        parameters.forEach(parameter -> columns.put(parameter.name(), new double[problem.getDimension()]));
        try (Progress progress = Progress.start("Sensitivity", problem.getDimension())) {
            for (int i = 0; i < problem.getDimension(); i++) {
                Gradient gradient = components.apply(i);
                for (Map.Entry<String, double[]> column : columns.entrySet()) {
                    // Adding 0 removes the sign of a zero.
                    column.getValue()[i] = gradient.by(column.getKey()) + 0.0;
                }
                progress.advance();
            }
        }
        return columns;
    }
}
