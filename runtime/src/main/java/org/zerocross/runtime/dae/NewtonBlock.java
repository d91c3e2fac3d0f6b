package org.zerocross.runtime.dae;

import java.util.Arrays;

/**
 * Some equations of one stage, and a damped Newton iteration that solves them to rounding error. At stage k an equation
 * is differentiated k times more than its offset says, and solved for the like derivative of its variables.
 *
 * <p>A step is judged by the correction that would follow it, as in P. Deuflhard, Newton Methods for Nonlinear Problems,
 * so the scaling of the equations does not matter.
 */
final class NewtonBlock {
    /** A diode's exponential takes an iteration for each factor of e, and may start near the largest double. */
    private static final int MOST_ITERATIONS = 800;

    private static final double LEAST_DAMPING = 1e-10;

    /** A matrix that shrinks the correction by less than this is made anew. */
    private static final double GOOD_CONTRACTION = 0.05;

    private static final double ROUNDING = Math.ulp(1.0);

    /** Of the tolerance. It ends the iteration for an equation such as z = 0, whose rounding error vanishes with z. */
    private static final double NEGLIGIBLE = 1e-10;

    /** An iteration that gets no further has succeeded within this many estimated errors, or this share of tolerance. */
    private static final double STALLED_ERRORS = 1e3;

    private static final double STALLED_SHARE = 0.1;

    /** The errors are estimates, and may cancel in part. */
    private static final double BLUR_MARGIN = 32;

    private final SemiExplicitForm form;
    private final Linearisation linearisation;
    private final TimeDerivatives derivatives;
    private final BlockMatrix matrix;
    private final int[] equations;
    private final int[] equationOrders;
    private final int[] variables;
    private final int[] orders;
    private final Jet before;
    private final double[] terms;
    private final double[] residual;
    private final double[] errors;
    private final double[] tolerances;
    private final double[] scales;
    private final double[] correction;
    private final double[] next;
    private boolean factorised;

    /** The equations must be in rising order. */
    NewtonBlock(
            SemiExplicitForm form,
            Linearisation linearisation,
            Offsets offsets,
            int stage,
            int[] equations,
            int[] variables) {
        this.form = form;
        this.linearisation = linearisation;
        this.equations = equations;
        this.variables = variables;
        equationOrders =
                Arrays.stream(equations).map(i -> offsets.ofEquation(i) + stage).toArray();
        orders =
                Arrays.stream(variables).map(j -> offsets.ofVariable(j) + stage).toArray();
        boolean[] kept = new boolean[variables.length];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = orders[k] == 0 && !form.isAlgebraicVariable(variables[k]);
        }
        derivatives = new TimeDerivatives(form, equations, equationOrders);
        matrix = new BlockMatrix(linearisation, offsets, equations, variables, kept);
        before = new Jet(form.size());
        terms = new double[form.size()];
        residual = new double[equations.length];
        errors = new double[equations.length];
        tolerances = new double[variables.length];
        scales = new double[variables.length];
        correction = new double[variables.length];
        next = new double[variables.length];
    }

    /**
     * Moves the jet to a solution and returns true, or else to the best point found. A solution keeps its bits.
     * The last matrix serves for as long as it converges quickly.
     */
    boolean solve(Jet jet) {
        // The smallest move onto a constraint depends on the matrix, so an old one would make it depend on the past.
        boolean renew = !factorised || variables.length > equations.length;
        if (!renew) {
            evaluate(jet);
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (renew) {
                linearisation.update(jet);
                evaluate(jet);
            }
            if (isWithinErrors(1)) {
                return true;
            }
            if ((renew && !factorise(jet)) || !propose(jet)) {
                return isWithinErrors(STALLED_ERRORS);
            }
            double share = largestShare(correction, tolerances);
            if (share <= NEGLIGIBLE) {
                move(jet, 1);
                return true;
            }
            boolean close = (renew && share <= STALLED_SHARE) || isWithinErrors(STALLED_ERRORS);
            double contraction = step(jet, renew && !close ? LEAST_DAMPING : 1);
            if (Double.isNaN(contraction) && (renew || close)) {
                return close;
            }
            renew = !(contraction <= GOOD_CONTRACTION);
        }
        return false;
    }

    void forgetMatrix() {
        factorised = false;
        derivatives.forgetLengths();
    }

    /** Solves equations that are linear in their variables, as all are that have been differentiated. */
    void solveLinear(Jet jet) {
        linearisation.update(jet);
        evaluate(jet);
        if (factorise(jet) && propose(jet)) {
            move(jet, 1);
        }
    }

    /** Moves {@code blurred} by what the errors of the equations leave open at a solution, with a wide margin. */
    void blur(Jet solution, Jet blurred) {
        linearisation.update(solution);
        evaluate(solution);
        linearisation.measureTerms(solution, false, terms);
        Arrays.setAll(residual, k -> BLUR_MARGIN * Scatter.of(k) * (errors[k] + ROUNDING * terms[equations[k]]));
        if (factorise(solution) && propose(solution)) {
            move(blurred, 1);
        }
    }

    private void evaluate(Jet jet) {
        linearisation.measureTerms(jet, true, terms);
        derivatives.evaluate(jet, terms, residual, errors);
        // The stepper goes on from this very t, so its rounding excuses no residual.
        linearisation.measureTermsAtFixedTime(jet, terms);
        for (int k = 0; k < errors.length; k++) {
            errors[k] += ROUNDING * terms[equations[k]];
        }
    }

    private boolean isWithinErrors(double factor) {
        for (int k = 0; k < residual.length; k++) {
            if (!isWithinError(k, factor)) {
                return false;
            }
        }
        return true;
    }

    private boolean isWithinError(int k, double factor) {
        return residual[k] == 0 || (Math.abs(residual[k]) <= factor * errors[k] && Double.isFinite(errors[k]));
    }

    private boolean factorise(Jet jet) {
        measureTolerances(jet);
        factorised = matrix.factorise(tolerances);
        return factorised;
    }

    private void measureTolerances(Jet jet) {
        for (int k = 0; k < variables.length; k++) {
            tolerances[k] = form.equations().tolerance(variables[k], jet.of(orders[k])[variables[k]]);
        }
    }

    /** Finds the full correction, and returns whether it is finite. */
    private boolean propose(Jet jet) {
        matrix.solve(residual, correction);
        measureTolerances(jet);
        for (int k = 0; k < variables.length; k++) {
            double value = jet.of(orders[k])[variables[k]];
            scales[k] = Math.max(Math.abs(value), Math.abs(value + correction[k]))
                    + form.equations().typical(variables[k]);
        }
        return Double.isFinite(largestShare(correction, scales));
    }

    /** Returns by how much the next correction is smaller; or NaN if no step helps, and then leaves the jet as it was. */
    private double step(Jet jet, double leastDamping) {
        before.copyFrom(jet);
        double size = norm(correction);
        for (double damping = 1; damping >= leastDamping; damping /= 2) {
            move(jet, damping);
            evaluate(jet);
            matrix.solve(residual, next);
            double contraction = norm(next) / size;
            if (contraction <= 1 - damping / 4) {
                return damping == 1 ? contraction : 1;
            }
            jet.copyFrom(before);
        }
        return Double.NaN;
    }

    private void move(Jet jet, double damping) {
        for (int k = 0; k < variables.length; k++) {
            form.direction(variables[k]).addTo(jet.of(orders[k]), damping * correction[k]);
        }
    }

    private double norm(double[] change) {
        double sum = 0;
        for (int k = 0; k < change.length; k++) {
            sum += (change[k] / scales[k]) * (change[k] / scales[k]);
        }
        return Math.sqrt(sum);
    }

    private static double largestShare(double[] change, double[] units) {
        double largest = 0;
        for (int k = 0; k < change.length; k++) {
            largest = Math.max(largest, Math.abs(change[k]) / units[k]);
        }
        return largest;
    }

    /** Returns the algebraic equation, if there is one, with the largest residual. */
    Violation largestResidual(Jet jet) {
        linearisation.update(jet);
        evaluate(jet);
        return worst(residual, residual);
    }

    /** The same after a failure. Equations that one full step would solve were only held back by the others. */
    Violation largestUnsolved(Jet jet) {
        linearisation.update(jet);
        evaluate(jet);
        double[] here = residual.clone();
        double[] lasting = residual.clone();
        if (factorise(jet) && propose(jet)) {
            before.copyFrom(jet);
            move(before, 1);
            evaluate(before);
            Arrays.setAll(lasting, k -> Math.abs(residual[k]) < Math.abs(here[k]) ? residual[k] : here[k]);
        }
        return worst(lasting, here);
    }

    private Violation worst(double[] measure, double[] shown) {
        boolean anyAlgebraic = Arrays.stream(equations).anyMatch(form::isAlgebraicEquation);
        int worst = -1;
        for (int k = 0; k < equations.length; k++) {
            if (form.isAlgebraicEquation(equations[k]) == anyAlgebraic
                    && (worst < 0 || Double.compare(Math.abs(measure[k]), Math.abs(measure[worst])) > 0)) {
                worst = k;
            }
        }
        return new Violation(equations[worst], equationOrders[worst], shown[worst]);
    }
}
