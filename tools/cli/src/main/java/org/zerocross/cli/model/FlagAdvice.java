package org.zerocross.cli.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.cli.console.Warnings;
import org.zerocross.runtime.SolverRegistry;

/** Points from a value that was given with the wrong flag, or to no effect, to what was meant. */
public final class FlagAdvice {
    private final SolverRegistry registry;

    /** Knows the options of these solvers. */
    public FlagAdvice(SolverRegistry registry) {
        this.registry = registry;
    }

    /** Returns how to give a flag that the command lacks, such as {@code --rtol}, if it is a solver's option. */
    public Optional<String> forUnknownFlag(String argument) {
        String name = argument.replaceAll("^-+|=.*", "").replace('-', '_');
        return isOption(name) ? Optional.of(optionAdvice(name)) : Optional.empty();
    }

    /** Checks the names of the parameters that a command will set, and of the options in {@code --set}. */
    public void review(Model model, Collection<String> parameters, SetFlags settings) {
        Problem problem = model.get();
        List<String> declared =
                problem.getParameters().stream().map(Parameter::name).toList();
        for (String name : parameters) {
            if (!declared.contains(name) && isOption(name)) {
                throw new IllegalArgumentException(
                        problem.name() + " has no parameter '" + name + "'. " + optionAdvice(name));
            }
        }
        for (Input input : problem.declaredInputs()) {
            if (parameters.contains(input.name()) && !declared.contains(input.name())) {
                throw new IllegalArgumentException("'" + input.name() + "' is an input of " + problem.name()
                        + ", not a parameter. Give its values in a table, with --input FILE");
            }
        }
        for (Assignment given : settings.values()) {
            declared.stream()
                    .filter(name -> name.equalsIgnoreCase(given.name()))
                    .max(Comparator.comparing(given.name()::equals))
                    .ifPresent(name -> reviewNamesake(given, name, parameters.contains(name)));
        }
        if (!parameters.isEmpty()) {
            model.unreadParameters().stream()
                    .filter(parameters::contains)
                    .forEach(name -> Warnings.print(
                            "the parameter '" + name + "' is never read after the constructor of " + problem.name()
                                    + ", so setting it has no effect. Call its value() where it is used"));
        }
    }

    private void reviewNamesake(Assignment option, String parameter, boolean parameterIsSet) {
        String advice = "give --param " + parameter + "=" + option.value();
        if (!isOption(option.name())) {
            throw new IllegalArgumentException("--set: '" + parameter
                    + "' is a parameter of the model, not an option of the solver. To set it, " + advice);
        }
        if (!parameterIsSet) {
            Warnings.print("--set " + option.name() + " sets an option of the solver. To set the model's parameter '"
                    + parameter + "', " + advice);
        }
    }

    private static String optionAdvice(String name) {
        return "To set the solver's option, give --set " + name + "=VALUE";
    }

    private boolean isOption(String name) {
        return registry.solvers().stream()
                .flatMap(solver -> solver.options().stream())
                .anyMatch(option -> option.name().equals(name));
    }
}
