package org.zerocross.cli.model;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.cli.text.Numbers;
import picocli.CommandLine.Option;

/** The mixin for {@code --param NAME=VALUE}. */
public final class ParameterFlags {
    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Sets a parameter of the model. May be repeated.")
    private List<Assignment> values = new ArrayList<>();

    /** Returns the parameters that are set. */
    public List<String> names() {
        return values.stream().map(Assignment::name).toList();
    }

    /** Returns a model whose problems have these values. */
    public Model applyTo(Model model) {
        return model.with(problem -> values.forEach(given ->
                problem.getParameter(given.name()).set(Numbers.parse("--param " + given.name(), given.value()))));
    }
}
