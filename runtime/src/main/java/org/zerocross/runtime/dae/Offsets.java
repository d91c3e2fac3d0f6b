package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How often each equation must be differentiated until the equations determine the highest derivative of every variable,
 * by the algorithm of C. C. Pantelides, SIAM J. Sci. Stat. Comput. 9 (1988).
 */
final class Offsets {
    /** Equations that are still not matched after this many derivatives never will be. */
    private static final int MOST_DERIVATIVES = 8;

    /** For each equation, the variables that it has: by value at 0, and by derivative at 1. */
    private final SparseVector[][] incidence;

    private final int[] ofEquation;
    private final int[] ofVariable;
    private final int[] equationOf;
    private final int[] variableOf;
    private final int[] reachedFrom;
    private final int[] reachedIn;
    private final int[] queue;
    private int search;
    private int queued;
    private int unmatched = -1;

    Offsets(SparseVector[] values, SparseVector[] rates) {
        int size = values.length;
        incidence = new SparseVector[][] {values, rates};
        ofEquation = new int[size];
        ofVariable = new int[size];
        equationOf = new int[size];
        variableOf = new int[size];
        reachedFrom = new int[size];
        reachedIn = new int[size];
        queue = new int[size];
        Arrays.fill(equationOf, -1);
        Arrays.fill(variableOf, -1);
        for (SparseVector row : rates) {
            IntStream.range(0, row.size()).forEach(k -> ofVariable[row.index(k)] = 1);
        }
        for (int equation = 0; equation < size && unmatched < 0; equation++) {
            while (unmatched < 0 && !match(equation)) {
                differentiateReached();
                unmatched = ofEquation[equation] > MOST_DERIVATIVES ? equation : -1;
            }
        }
    }

    private boolean match(int equation) {
        queue[0] = equation;
        int free = spread(1);
        for (int variable = free; variable >= 0; ) {
            int taker = reachedFrom[variable];
            int released = variableOf[taker];
            equationOf[variable] = taker;
            variableOf[taker] = variable;
            variable = released;
        }
        return free >= 0;
    }

    /** Goes from the queued equations to their variables and those variables' equations. Returns a free variable. */
    private int spread(int sources) {
        search++;
        queued = sources;
        for (int k = 0; k < sources; k++) {
            if (variableOf[queue[k]] >= 0) {
                reachedIn[variableOf[queue[k]]] = search;
            }
        }
        for (int next = 0; next < queued; next++) {
            int equation = queue[next];
            for (int order = 0; order <= 1; order++) {
                SparseVector row = incidence[order][equation];
                for (int k = 0; k < row.size(); k++) {
                    int variable = row.index(k);
                    if (order(equation, variable) == order && reachedIn[variable] != search) {
                        reachedIn[variable] = search;
                        reachedFrom[variable] = equation;
                        if (equationOf[variable] < 0) {
                            return variable;
                        }
                        queue[queued++] = equationOf[variable];
                    }
                }
            }
        }
        return -1;
    }

    private void differentiateReached() {
        for (int k = 0; k < queued; k++) {
            ofEquation[queue[k]]++;
            if (k > 0) {
                ofVariable[variableOf[queue[k]]]++;
            }
        }
    }

    /** Returns these equations and all others that must be solved with or before them, in rising order. */
    int[] withPrerequisites(int[] equations) {
        System.arraycopy(equations, 0, queue, 0, equations.length);
        spread(equations.length);
        return Arrays.stream(queue, 0, queued).sorted().toArray();
    }

    /** Returns an equation that no variable is left for, however often it is differentiated, or -1. */
    int unmatched() {
        return unmatched;
    }

    int ofEquation(int equation) {
        return ofEquation[equation];
    }

    int ofVariable(int variable) {
        return ofVariable[variable];
    }

    int variableOf(int equation) {
        return variableOf[equation];
    }

    /** Returns 0 if the equation's dependence on the variable itself counts in solving for it, and 1 if that on its rate. */
    int order(int equation, int variable) {
        return ofVariable[variable] - ofEquation[equation];
    }

    int index() {
        return 1 + Arrays.stream(ofEquation).max().orElse(0);
    }
}
