package org.zerocross.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.plot.Plot;
import picocli.CommandLine.Option;

/** The mixin for {@code run --plot} and what it shows. */
final class PlotFlags {
    @Option(names = "--plot", paramLabel = "FILE.png|svg", description = "Draws the states over time, with the events.")
    private @Nullable Path file;

    @Option(
            names = "--states",
            paramLabel = "NAME",
            split = ",",
            description = "The states to draw, by name or index (default: the first ten).")
    private List<String> states = new ArrayList<>();

    @Option(
            names = "--phase",
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "Draws state Y against state X, not against time.")
    private List<String> phase = new ArrayList<>();

    @Nullable
    Path file() {
        return file;
    }

    /** Returns the plot that was asked for. Call it before the run, which a wrong name would waste. */
    Optional<Plot> plotOf(ExplicitProblem problem) {
        if (file == null) {
            if (!states.isEmpty() || !phase.isEmpty()) {
                throw new IllegalArgumentException("--states and --phase need --plot FILE");
            }
            return Optional.empty();
        }
        if (phase.isEmpty()) {
            return Optional.of(Plot.overTime(problem, states.toArray(String[]::new)));
        }
        if (phase.size() != 2 || !states.isEmpty()) {
            throw new IllegalArgumentException("--phase takes two states, as in --phase y0,y1, and no --states");
        }
        return Optional.of(Plot.phasePlane(problem, phase.get(0), phase.get(1)));
    }
}
