package org.zerocross.runtime.dae;

import java.util.Locale;
import java.util.stream.IntStream;
import org.zerocross.Status;
import org.zerocross.runtime.report.RunAbort;

/** The words for each way in which consistent values can be missing. */
final class Inconsistency {
    private final Equations equations;

    Inconsistency(Equations equations) {
        this.equations = equations;
    }

    RunAbort notFinite(int equation) {
        return new RunAbort(
                Status.NOT_FINITE,
                "no consistent values were found, since " + equation(equation) + " is NaN or infinite at the given"
                        + " values and at other guesses. Check it for a root, logarithm or division outside its domain");
    }

    RunAbort unsolved(Violation violation) {
        return abort(
                largest(violation) + ". Either the equations have no solution here, with the differential variables"
                        + " kept as they are, or the algebraic variables need better guesses");
    }

    RunAbort offConstraint(Violation violation, int variable) {
        return abort(largest(violation) + ". It constrains differential variables such as " + variable(variable)
                + ", which are kept as they are: give them values that satisfy it");
    }

    RunAbort undeclared(Violation violation, int variable) {
        return abort(largest(violation) + ". Changing " + variable(variable)
                + " would satisfy it, but that is kept as a" + " differential variable: have algebraic(" + variable
                + ") return true, or give it a consistent value");
    }

    RunAbort undetermined(Violation violation, int equation) {
        return abort("The equations are singular at any index: " + equation(equation) + " has no variable left to"
                + " determine, and some variable has no equation. " + largest(violation));
    }

    RunAbort indexTooHigh(Violation violation, Offsets offsets) {
        int index = offsets.index();
        int constraint = IntStream.range(0, equations.size())
                .filter(i -> offsets.ofEquation(i) == index - 1)
                .findFirst()
                .orElseThrow();
        return abort("The index is " + index + " here, higher than the declared " + equations.index() + ", because "
                + equation(constraint) + " constrains the differential variables alone. " + largest(violation) + ". "
                + (index > 3
                        ? "Differentiate that constraint, since no index above 3 can be solved"
                        : "Override differentiationIndex and use a solver that supports higher_index, or differentiate"
                                + " that constraint"));
    }

    private static RunAbort abort(String why) {
        return new RunAbort(Status.INCONSISTENT, "no consistent values were found. " + why);
    }

    private String largest(Violation violation) {
        String derivative = violation.order() == 0
                ? ""
                : violation.order() == 1 ? "the time derivative of " : "the second time derivative of ";
        return "The largest residual is " + String.format(Locale.ROOT, "%.3g", Math.abs(violation.residual())) + ", in "
                + derivative + equation(violation.equation());
    }

    private String equation(int i) {
        String array = equations.mass() == null ? "r" : "yd";
        return "equation " + i + " (" + array + "[" + i + "], the row of '"
                + equations.problem().stateName(i) + "')";
    }

    private String variable(int j) {
        return "'" + equations.problem().stateName(j) + "' (y[" + j + "])";
    }
}
