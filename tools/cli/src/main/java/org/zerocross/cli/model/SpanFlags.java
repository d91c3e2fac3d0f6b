package org.zerocross.cli.model;

import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.cli.text.Numbers;
import picocli.CommandLine.Option;

/** The mixin for {@code --to T}. */
public final class SpanFlags {
    @Option(names = "--to", required = true, paramLabel = "T", description = "The final time. Required.")
    private double to;

    /** Returns the final time. */
    public double to() {
        return to;
    }

    /** Refuses a final time that lies the other way than the solver will run. */
    public void checkDirection(Problem problem, SetFlags settings) {
        boolean backward = settings.valueOf(Options.BACKWARD).orElse(false);
        if (backward ? to > problem.getT0() : to < problem.getT0()) {
            throw new IllegalArgumentException("--to " + Numbers.exact(to) + " is " + (backward ? "after" : "before")
                    + " the model's initial time, " + Numbers.exact(problem.getT0()) + ". To run that way, "
                    + (backward ? "leave out" : "give") + " --set backward=true");
        }
    }
}
