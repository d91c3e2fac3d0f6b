package org.zerocross.solvers.stiff.step;

import org.zerocross.kernels.FiniteCheck;

/**
 * Keeps the linear invariants of a problem, such as a total charge, to the rounding of f. A step keeps them only to the
 * rounding of h J times its change, which can be 1e8 times as much. That matters where the absolute tolerance says that
 * the solution will be followed to far below its present size, as in the E5 problem.
 *
 * <p>A quadrature of f along the step has the invariants exactly. Its gap to the step is added, but for the part in
 * stiff components, where the step is the more accurate.
 */
final class InvariantRepair {
    /** A change of fewer absolute tolerances than this leaves a drift that is harmless. */
    private static final double HARMLESS_CHANGE = 1e8;

    /** Nor is it mended unless the tolerance of a component could fall by this factor. */
    private static final double DEEP_FALL = 1e6;

    // Radau's rule of order 5. A collocation step that has converged is left as it is.
    private static final double ROOT_6 = Math.sqrt(6);
    private static final double[] NODES = {(4 - ROOT_6) / 10, (4 + ROOT_6) / 10, 1};
    private static final double[] WEIGHTS = {(16 - ROOT_6) / 36, (16 + ROOT_6) / 36, 1.0 / 9};

    /** The first solve turns the gap into an error, and each further one damps the stiff part of that. */
    private static final int SOLVES = 3;

    private final StepWorkspace w;
    private final StepPolynomial polynomial;
    private final double[] gap;
    private final boolean possible;

    InvariantRepair(StepWorkspace workspace, StepPolynomial polynomial) {
        w = workspace;
        this.polynomial = polynomial;
        gap = new double[w.dimension];
        possible = w.dynamics.isPlain() && polynomial.degree() > 1;
    }

    /** Moves the end of the step just solved, if the drift could matter. */
    void repair() {
        if (!possible || !matters()) {
            return;
        }
        for (int i = 0; i < gap.length; i++) {
            gap[i] = w.y[i] - w.yNew[i];
        }
        for (int node = 0; node < NODES.length; node++) {
            double time = w.timeAt(NODES[node]);
            polynomial.evaluate(time, w.scratch);
            w.dynamics.value(time, w.scratch, w.yd, w.slopeNew);
            for (int i = 0; i < gap.length; i++) {
                gap[i] += w.h * WEIGHTS[node] * w.slopeNew[i];
            }
        }
        for (int done = 0; done < SOLVES; done++) {
            w.matrix.solve(gap);
        }
        if (FiniteCheck.firstNotFinite(gap) < 0) {
            for (int i = 0; i < gap.length; i++) {
                w.yNew[i] += gap[i];
            }
        }
    }

    private boolean matters() {
        for (int i = 0; i < gap.length; i++) {
            double atol = w.scale.allowed(i, 0);
            if (Math.abs(w.yNew[i] - w.y[i]) > HARMLESS_CHANGE * atol
                    && w.scale.allowed(i, w.y[i]) > DEEP_FALL * atol) {
                return true;
            }
        }
        return false;
    }
}
