package org.zerocross.fit;

import java.util.List;
import java.util.Locale;

/**
 * The immutable outcome of a {@link Fit}. Standard errors and correlations are those of the model linearised at the
 * fitted values, with the variance of the measurements estimated from the residuals. A method that takes a name throws
 * {@link IllegalArgumentException} unless that parameter was fitted.
 */
public final class FitResult {
    private final List<String> parameters;
    private final Estimate estimate;
    private final int iterations;
    private final boolean converged;
    private final List<String> warnings;

    FitResult(List<String> parameters, Estimate estimate, int iterations, boolean converged, List<String> warnings) {
        this.parameters = List.copyOf(parameters);
        this.estimate = estimate;
        this.iterations = iterations;
        this.converged = converged;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the names of the fitted parameters, in the order in which they were added. */
    public List<String> parameters() {
        return parameters;
    }

    /** Returns a parameter's fitted value. */
    public double value(String parameter) {
        return estimate.trial.x[place(parameter)];
    }

    /**
     * Returns a parameter's standard error. It is infinite if the data do not determine the parameter, and NaN if a
     * bound holds it or there is no degree of freedom.
     */
    public double standardError(String parameter) {
        return estimate.standardError(place(parameter));
    }

    /** Returns the correlation of two estimates, or NaN if one is held by a bound or has no effect. */
    public double correlation(String first, String second) {
        return estimate.correlation(place(first), place(second));
    }

    /** Returns the weighted sum of the squared residuals. */
    public double sumOfSquares() {
        return estimate.trial.sumOfSquares();
    }

    /** Returns the root of the sum of squares for each degree of freedom, or NaN if there is none. */
    public double residualStandardDeviation() {
        return estimate.deviation();
    }

    /** Returns the number of measured values, without those that are missing or have no weight. */
    public int observations() {
        return estimate.trial.residuals.length;
    }

    /** Returns the number of observations less the number of parameters, or combinations of them, that they fix. */
    public int degreesOfFreedom() {
        return estimate.degreesOfFreedom();
    }

    /** Returns the number of points, after the start, at which the model was differentiated. */
    public int iterations() {
        return iterations;
    }

    /** Returns whether the values are at a minimum, which may be a local one. If not, a warning says why. */
    public boolean converged() {
        return converged;
    }

    /** Returns a sentence or two for each reason to doubt the result. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns a report of all but the warnings, the same in every locale. */
    @Override
    public String toString() {
        int width = Math.max(
                "Parameter".length(),
                parameters.stream().mapToInt(String::length).max().orElseThrow());
        StringBuilder text =
                new StringBuilder(format("%-" + width + "s  %16s  %14s", "Parameter", "Value", "Standard error"));
        text.append(parameters.size() > 1 ? "  Correlations\n" : "\n");
        for (String name : parameters) {
            text.append(format("%-" + width + "s  %16.9g  %14.5g", name, value(name), standardError(name)));
            if (parameters.size() > 1) {
                parameters
                        .subList(0, place(name) + 1)
                        .forEach(other -> text.append(format(" %7.4f", correlation(name, other))));
            }
            text.append('\n');
        }
        return text
                + format("\nSum of squares              : %.8g\n", sumOfSquares())
                + format("Residual standard deviation : %.5g\n", residualStandardDeviation())
                + format("Observations                : %d\n", observations())
                + format("Degrees of freedom          : %d\n", degreesOfFreedom())
                + format("Iterations                  : %d, %s", iterations, converged ? "converged" : "not converged");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private int place(String parameter) {
        int place = parameters.indexOf(parameter);
        if (place < 0) {
            throw new IllegalArgumentException("'" + parameter + "' is not among the fitted parameters " + parameters);
        }
        return place;
    }
}
