package org.zerocross.runtime.dae;

import java.util.Arrays;
import org.zerocross.linear.SparsePattern;

/**
 * A DAE in which each equation either has derivatives or is algebraic, and likewise each variable. Where dF/dyd is
 * singular with no zero row or column, as for a capacitor between two nodes, an algebraic equation is a sum of the
 * problem's own, and an algebraic variable is a direction that leaves dF/dyd y unchanged. Each keeps the index of one of
 * its parts, which has the weight 1.
 */
final class SemiExplicitForm {
    private final Equations equations;
    private final SparseVector[] sums;
    private final SparseVector[] directions;
    private final boolean[] algebraicEquations;
    private final boolean[] algebraicVariables;

    /** Leaves the equations and variables as they are. */
    SemiExplicitForm(Equations equations) {
        this.equations = equations;
        int size = equations.size();
        sums = new SparseVector[size];
        Arrays.setAll(sums, i -> new SparseVector().add(i, 1));
        directions = sums.clone();
        algebraicEquations = new boolean[size];
        algebraicVariables = new boolean[size];
    }

    /** Separates them, given the rows of dF/dyd. */
    SemiExplicitForm(Equations equations, SparseVector[] mass) {
        this(equations);
        RowEchelon echelon = new RowEchelon(mass, equations::isAlgebraic);
        for (int i = 0; i < mass.length; i++) {
            algebraicEquations[i] = !echelon.hasPivotInRow(i);
            algebraicVariables[i] = !echelon.hasPivotInColumn(i);
            sums[i] = algebraicEquations[i] ? echelon.leftNullVector(i) : sums[i];
            directions[i] = algebraicVariables[i] ? echelon.rightNullVector(i) : directions[i];
        }
    }

    Equations equations() {
        return equations;
    }

    int size() {
        return sums.length;
    }

    boolean isAlgebraicEquation(int equation) {
        return algebraicEquations[equation];
    }

    boolean isAlgebraicVariable(int variable) {
        return algebraicVariables[variable];
    }

    /** Returns whether terms may cancel in this entry of a Jacobian that do not in the problem's own. */
    boolean combines(int equation, int variable) {
        return sums[equation].size() > 1 || directions[variable].size() > 1;
    }

    SparseVector direction(int variable) {
        return directions[variable];
    }

    void evaluate(double t, double[] y, double[] yd, double[] residual) {
        equations.residual(t, y, yd, residual);
        // The other parts of a sum are never sums themselves, so this works in place.
        for (int i = 0; i < residual.length; i++) {
            residual[i] = algebraicEquations[i] ? sums[i].dot(residual) : residual[i];
        }
    }

    /** Adds to the size of each sum's terms those of its parts, whose rounding errors it inherits. */
    void inheritMagnitudes(double[] magnitudes) {
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = algebraicEquations[i] ? sums[i].absoluteDot(magnitudes) : magnitudes[i];
        }
    }

    /** Returns the largest magnitude among the components that a variable moves. */
    double magnitude(int variable, double[] y) {
        double largest = 0;
        for (int k = 0; k < directions[variable].size(); k++) {
            largest = Math.max(largest, Math.abs(y[directions[variable].index(k)]));
        }
        return largest;
    }

    /** Turns a change of y into the change of these variables, in place. */
    void toVariables(double[] change) {
        for (int j = 0; j < change.length; j++) {
            double own = change[j];
            if (algebraicVariables[j]) {
                directions[j].addTo(change, -own);
                change[j] = own;
            }
        }
    }

    /** Returns the pattern of a Jacobian in these terms, given that of the problem's own. */
    SparsePattern transform(SparsePattern own) {
        SparseVector[] sumsWith = SparseVector.transposed(sums);
        SparsePattern.Builder pattern = SparsePattern.builder(size());
        for (int j = 0; j < size(); j++) {
            for (int k = 0; k < directions[j].size(); k++) {
                int column = directions[j].index(k);
                for (int entry = own.start(column); entry < own.end(column); entry++) {
                    SparseVector rows = sumsWith[own.row(entry)];
                    for (int m = 0; m < rows.size(); m++) {
                        pattern.add(rows.index(m), j);
                    }
                }
            }
        }
        return pattern.build();
    }
}
