package org.zerocross.cli.solvers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.zerocross.cli.console.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Prints this program's own class path, less what only the command line needs. */
@Command(name = "classpath", description = "Prints the library's class path, for javac, java and jshell.")
public final class ClasspathCommand implements Callable<Integer> {
    /** Naming what to leave out means that a solver's new dependency cannot be forgotten. */
    private static final Pattern TOOL_ONLY =
            Pattern.compile("(zerocross-(cli|testkit)|picocli|progressbar|jline|jackson"
                    + "|commons-(csv|io|codec)|junit|opentest4j|apiguardian|assertj|byte-buddy)-.*");

    @ParentCommand
    private Installation installation;

    @Override
    public Integer call() throws IOException {
        List<Path> entries = new ArrayList<>();
        Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .filter(entry ->
                        !TOOL_ONLY.matcher(String.valueOf(entry.getFileName())).matches())
                .sorted()
                .forEach(entries::add);
        for (Path folderOrJar : installation.plugins()) {
            entries.addAll(Installation.jarsIn(folderOrJar));
        }
        System.out.println(entries.stream()
                .map(entry -> entry.toAbsolutePath().normalize().toString())
                .collect(Collectors.joining(File.pathSeparator)));
        return Exit.DONE;
    }
}
