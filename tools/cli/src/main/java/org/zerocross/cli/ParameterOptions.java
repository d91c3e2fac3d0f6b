package org.zerocross.cli;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.ExplicitProblem;
import picocli.CommandLine.Option;

/** The mixin for {@code --param NAME=VALUE}. */
final class ParameterOptions {
    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            converter = Assignment.Converter.class,
            description = "Sets a parameter of the model. May be repeated.")
    private List<Assignment> values = new ArrayList<>();

    /** Sets the parameters and returns the same problem. */
    ExplicitProblem applyTo(ExplicitProblem problem) {
        for (Assignment given : values) {
            problem.getParameter(given.name()).set(Numbers.parse("--param " + given.name(), given.value()));
        }
        return problem;
    }
}
