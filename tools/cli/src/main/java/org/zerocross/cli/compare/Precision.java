package org.zerocross.cli.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.cli.model.SetFlags;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.SolverInfo;

/** A solver with a tolerance or, if it does not adapt, with a step size. */
record Precision(SolverInfo solver, double value) {
    private static final int RUNGS = 8;

    /** Returns tolerances from 1e-3 to 1e-10, or step sizes that give from 20 to about 300,000 steps. */
    static List<Precision> ladder(SolverInfo solver, double span) {
        return IntStream.range(0, RUNGS)
                .mapToDouble(i -> Installation.adapts(solver) ? Math.pow(10, -3 - i) : span / 20 / Math.pow(4, i))
                .mapToObj(value -> new Precision(solver, Double.parseDouble(Numbers.rounded(value, 2))))
                .toList();
    }

    /** Returns the options by name, less those that the user has fixed. */
    Map<String, String> options(SetFlags fixed) {
        Map<String, String> options = new LinkedHashMap<>();
        List<Option<?>> varied = Installation.adapts(solver) ? List.of(Options.RTOL, Options.ATOL) : List.of(Options.H);
        for (Option<?> option : varied) {
            if (!fixed.has(option)) {
                options.put(option.name(), Numbers.rounded(value, 2));
            }
        }
        return options;
    }

    String label() {
        return (Installation.adapts(solver) ? "tol " : "h ") + Numbers.rounded(value, 2);
    }
}
