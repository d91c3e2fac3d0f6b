package org.zerocross.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.analyze.AnalyzeCommand;
import org.zerocross.cli.analyze.TreesCommand;
import org.zerocross.cli.compare.CompareCommand;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Interruption;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.console.Warnings;
import org.zerocross.cli.fit.FitCommand;
import org.zerocross.cli.model.Assignment;
import org.zerocross.cli.model.FlagAdvice;
import org.zerocross.cli.run.RunCommand;
import org.zerocross.cli.solvers.CheckCommand;
import org.zerocross.cli.solvers.ClasspathCommand;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.solvers.SolversCommand;
import org.zerocross.cli.sweep.SweepCommand;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "zerocross",
        description = "Simulates ODEs and hybrid systems.",
        mixinStandardHelpOptions = true,
        versionProvider = Zerocross.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:the simulation, fit or check failed", "2:bad usage or input"},
        subcommands = {
            RunCommand.class,
            SolversCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            FitCommand.class,
            AnalyzeCommand.class,
            TreesCommand.class,
            CheckCommand.class,
            ClasspathCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Zerocross implements Installation {
    private final Set<Path> plugins = new LinkedHashSet<>();
    private @Nullable SolverRegistry registry;

    @Spec
    private CommandSpec spec;

    private Zerocross() {}

    /** Runs a command line and exits with its code. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        System.exit(Interruption.watch(() -> execute(args)));
    }

    /** Runs a command line and returns its exit code. */
    public static int execute(String... args) {
        Zerocross zerocross = new Zerocross();
        return new CommandLine(zerocross)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(double.class, Numbers::convert)
                .registerConverter(Double.class, Numbers::convert)
                .registerConverter(Assignment.class, Assignment::parse)
                .setParameterExceptionHandler((mistake, all) -> explainUsage(mistake))
                .setExecutionStrategy(zerocross::runSubcommand)
                .execute(args);
    }

    // The list is that of one level of the command line, so the option may stand before and after the subcommand.
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Adds the solvers in a plugins folder or jar. A plugin is trusted code.")
    void addPlugins(List<Path> foldersOrJars) {
        for (Path path : foldersOrJars) {
            if (!Files.exists(path)) {
                throw new ParameterException(spec.commandLine(), "--plugins: " + path + " does not exist");
            }
        }
        plugins.addAll(foldersOrJars);
    }

    @Override
    public List<Path> plugins() {
        return new ArrayList<>(plugins);
    }

    @Override
    public SolverRegistry registry() {
        if (registry == null) {
            registry = plugins.isEmpty() ? Solvers.registry() : SolverRegistry.load(plugins());
        }
        return registry;
    }

    private int runSubcommand(ParseResult parsed) {
        CommandLine top = parsed.commandSpec().commandLine();
        if (parsed.originalArgs().isEmpty()) {
            top.usage(System.err);
            return Exit.BAD_INPUT;
        }
        try {
            int exitCode = new RunLast().execute(parsed);
            warnOfRefusals(parsed);
            if (exitCode == Exit.DONE) {
                StandardOutput.check(System.out);
            }
            return exitCode;
        } catch (ExecutionException e) {
            return Failure.of(Objects.requireNonNullElse(e.getCause(), e)).report();
        } catch (UncheckedIOException | Error e) {
            return Failure.of(e).report();
        } finally {
            if (registry != null) {
                registry.close();
            }
        }
    }

    /** Otherwise a comparison would lack a solver, or a built-in namesake stand in for it, without a word. */
    private void warnOfRefusals(ParseResult parsed) {
        if (registry != null && !(parsed.subcommand().commandSpec().userObject() instanceof SolversCommand)) {
            registry.refused().forEach(refusal -> Warnings.print("refused " + refusal));
        }
    }

    private static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        new Failure(String.valueOf(mistake.getMessage()), Exit.BAD_INPUT).report();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && unmatched.isUnknownOption()
                && command.getCommandSpec().findOption("--set") != null) {
            new FlagAdvice(Solvers.registry())
                    .forUnknownFlag(unmatched.getUnmatched().get(0))
                    .ifPresentOrElse(System.err::println, () -> {
                        unmatched.printSuggestions(System.err);
                        System.err.println("To set a parameter of the model, give --param NAME=VALUE");
                    });
        } else {
            UnmatchedArgumentException.printSuggestions(mistake, System.err);
        }
        System.err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Zerocross.class.getPackage().getImplementationVersion();
            return new String[] {"zerocross " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
