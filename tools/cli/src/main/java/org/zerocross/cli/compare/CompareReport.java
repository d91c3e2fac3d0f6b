package org.zerocross.cli.compare;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.zerocross.Options;
import org.zerocross.cli.model.SetFlags;
import org.zerocross.cli.text.AlignedText;
import org.zerocross.cli.text.Numbers;

/** What {@code compare} prints: every trial, the ranking at one accuracy, and a recommendation. */
record CompareReport(Comparison comparison, double accuracy) {
    void print(PrintStream out) {
        out.println(comparison.model() + ": error of the final state, relative to each state's largest size");
        out.println("Reference: " + comparison.reference().describe());
        out.println();
        printTable(comparison.ladders().stream().flatMap(List::stream).toList(), out);
        List<Trial.Finished> ranking = comparison.ladders().stream()
                .flatMap(ladder -> comparison.quickest(ladder, accuracy).stream())
                .sorted(Comparator.comparingDouble(Trial.Finished::seconds))
                .toList();
        String target = Numbers.rounded(accuracy, 3);
        if (ranking.isEmpty()) {
            out.println("No run is known to reach an error of " + target + ". " + explainMiss());
            recommend("the most accurate run", mostAccurate(), out);
        } else {
            out.println("The quickest run of each solver that reaches an error of " + target + ":");
            out.println();
            printTable(ranking, out);
            recommend("the quickest to reach " + target, ranking.get(0), out);
        }
    }

    private void printTable(List<? extends Trial> trials, PrintStream out) {
        AlignedText table = new AlignedText().row("Solver", "Setting", "Error", "Time (ms)", "Evaluations");
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            String solver = trial.precision().solver().name();
            if (trial instanceof Trial.Finished finished) {
                table.row(
                        solver,
                        trial.precision().label(),
                        error(finished),
                        new BigDecimal(1000 * finished.seconds(), new MathContext(3)).toPlainString(),
                        Long.toString(finished.evaluations()));
            } else if (trial instanceof Trial.Failed failed) {
                while (i + 1 < trials.size() && failed.isRepeatedBy(trials.get(i + 1))) {
                    i++;
                }
                Precision last = trials.get(i).precision();
                String extent = last.equals(trial.precision()) ? "" : ", down to " + last.label();
                table.row(solver, trial.precision().label(), failed.reason() + extent);
            }
        }
        table.print(out);
        out.println();
    }

    private String error(Trial.Finished trial) {
        double error = comparison.errorOf(trial);
        return (error > comparison.reference().uncertainty() ? "" : "<") + Numbers.rounded(error, 2);
    }

    private String explainMiss() {
        return comparison.reference().uncertainty() > accuracy
                ? "Even the most precise runs differ by more: the model may be chaotic, or need a smaller atol."
                : "A larger --budget or a smaller atol may help.";
    }

    private Trial.Finished mostAccurate() {
        return comparison.ladders().stream()
                .flatMap(Comparison::finished)
                .min(Comparator.comparingDouble(comparison::errorOf).thenComparingDouble(Trial.Finished::seconds))
                .orElseThrow();
    }

    private void recommend(String why, Trial.Finished trial, PrintStream out) {
        SetFlags fixed = comparison.runner().fixed();
        Map<String, String> options = trial.precision().options(fixed);
        if (trial.attempts() >= Options.MAXSTEPS.defaultValue()) {
            options.put(Options.MAXSTEPS.name(), Long.toString(Math.min(2 * trial.attempts(), Integer.MAX_VALUE)));
        }
        fixed.values().forEach(given -> options.put(given.name(), given.value()));
        String solver = trial.precision().solver().name();
        out.println("Recommendation: " + solver + ", " + why + " (error " + error(trial) + ")");
        out.println(options.entrySet().stream()
                .map(option -> " --set " + option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining("", "  --solver " + solver, "")));
    }
}
