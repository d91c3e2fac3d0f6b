package org.zerocross.cli.model;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.ExplicitProblem;
import org.zerocross.cli.text.Numbers;
import picocli.CommandLine.Option;

/** The mixin for {@code --param NAME=VALUE}. */
public final class ParameterFlags {
    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            converter = Assignment.Converter.class,
            description = "Sets a parameter of the model. May be repeated.")
    private List<Assignment> values = new ArrayList<>();

    /** Sets the parameters and returns the same problem. */
    public ExplicitProblem applyTo(ExplicitProblem problem) {
        for (Assignment given : values) {
            problem.getParameter(given.name()).set(Numbers.parse("--param " + given.name(), given.value()));
        }
        return problem;
    }
}
