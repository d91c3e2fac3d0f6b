package org.zerocross.fit;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.Output;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.internal.Spelling;
import org.zerocross.sensitivity.Derivatives;
import org.zerocross.sensitivity.Gradient;

/** A state or an output, with its index among its kind. */
record Quantity(String name, int index, boolean isOutput) {
    /** Finds one by its exact name, or else by the only name that differs in letter case. */
    static Quantity find(Problem problem, String name) {
        List<Quantity> all = new ArrayList<>();
        for (int i = 0; i < problem.getDimension(); i++) {
            all.add(new Quantity(problem.stateName(i), i, false));
        }
        for (Output output : problem.declaredOutputs()) {
            all.add(new Quantity(output.name(), all.size() - problem.getDimension(), true));
        }
        List<Quantity> found =
                all.stream().filter(each -> each.name.equals(name)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(each -> each.name.equalsIgnoreCase(name))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(problem.name() + " has no state or output '" + name + "'. "
                    + Spelling.hint(name, all.stream().map(Quantity::name).toList()));
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException("'" + name + "' could mean any of "
                    + found.stream().map(Quantity::name).toList());
        }
        return found.get(0);
    }

    double in(Result result, int row) {
        return isOutput ? result.outputs(row)[index] : result.y(row, index);
    }

    Gradient in(Derivatives derivatives, int row) {
        return isOutput ? derivatives.output(row, index) : derivatives.y(row, index);
    }
}
