package org.zerocross.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.Problem;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.text.NameList;
import org.zerocross.cli.text.Numbers;
import org.zerocross.cli.text.Range;
import org.zerocross.plot.Plot;
import picocli.CommandLine.Option;

/** The mixin for {@code run --plot} and what it shows. */
final class PlotFlags {
    @Option(
            names = "--plot",
            paramLabel = "FILE.png|svg",
            description = "Draws the states and outputs over time, with the events.")
    private @Nullable Path file;

    @Option(
            names = "--states",
            paramLabel = "A,B",
            description = "The states and outputs to draw, by name or index (default: the first ten).")
    private List<String> states = new ArrayList<>();

    @Option(names = "--phase", paramLabel = "X,Y", description = "Draws Y against X, not against time.")
    private List<String> phase = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "FROM:TO",
            description = "Draws these times only. Either end may be left out.")
    private @Nullable String window;

    @Nullable
    Path file() {
        return file;
    }

    /** Returns the plot that was asked for. Call it before the run to {@code tfinal}, which a mistake would waste. */
    Optional<Plot> plotOf(Problem problem, double tfinal) {
        if (file == null) {
            if (!states.isEmpty() || !phase.isEmpty() || window != null) {
                throw new IllegalArgumentException("--states, --phase and --window need --plot FILE");
            }
            return Optional.empty();
        }
        Plot plot = whole(problem);
        if (window == null) {
            return Optional.of(plot);
        }
        Range times = Range.parse("--window", window);
        if (times.to() <= Math.min(problem.getT0(), tfinal) || times.from() >= Math.max(problem.getT0(), tfinal)) {
            throw new IllegalArgumentException("--window " + window + " is outside the run, from "
                    + Numbers.exact(problem.getT0()) + " to " + Numbers.exact(tfinal));
        }
        return Optional.of(plot.between(times.from(), times.to()));
    }

    private Plot whole(Problem problem) {
        List<String> known = new ResultColumns(problem).names();
        if (phase.isEmpty()) {
            return Plot.overTime(problem, NameList.split(states, known).toArray(String[]::new));
        }
        List<String> axes = NameList.split(phase, known);
        if (axes.size() != 2 || !states.isEmpty()) {
            throw new IllegalArgumentException("--phase takes two states, as in --phase y0,y1, and no --states");
        }
        return Plot.phasePlane(problem, axes.get(0), axes.get(1));
    }
}
