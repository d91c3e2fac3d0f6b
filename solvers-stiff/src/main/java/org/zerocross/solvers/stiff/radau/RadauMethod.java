package org.zerocross.solvers.stiff.radau;

import java.util.Arrays;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.solvers.stiff.step.ErrorShapes;
import org.zerocross.solvers.stiff.step.ImplicitMethod;
import org.zerocross.solvers.stiff.step.NewtonIteration;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.spi.Stepper.Outcome;

/**
 * Collocation at the three Radau points, as in Hairer and Wanner, Solving Ordinary Differential Equations II, sections
 * IV.5 and IV.8. The stage increments z solve M z = h A f(y + z), or F(y + z, A^-1 z / h) = 0. In the basis of A's eigenvectors, Newton's system of
 * size 3n falls apart into a real and a complex one of size n.
 */
public final class RadauMethod implements ImplicitMethod, NewtonIteration.Equations {
    private static final double ROOT_6 = Math.sqrt(6);
    private static final double C1 = (4 - ROOT_6) / 10;
    private static final double C2 = (4 + ROOT_6) / 10;
    private static final double[] NODES = {C1, C2, 1};

    // The eigenvalues of A are GAMMA and ALPHA +- i BETA.
    private static final double GAMMA = 0.27488882959567734;
    private static final double ALPHA = 0.16255558520216132;
    private static final double BETA = 0.1849493244071408;

    // The matrix T of eigenvectors, scaled so that its last row is (1, 1, 0), and its inverse S.
    private static final double T11 = 0.09443876248897524;
    private static final double T12 = -0.1412552950209542;
    private static final double T13 = 0.030029194105147424;
    private static final double T21 = 0.2502131229653333;
    private static final double T22 = 0.20412935229379994;
    private static final double T23 = -0.3829421127572619;
    private static final double S11 = 4.178718591551905;
    private static final double S12 = 0.32768282076106237;
    private static final double S13 = 0.5233764454994495;
    private static final double S23 = 0.47662355450055044;
    private static final double S31 = 0.5028726349457868;
    private static final double S32 = -2.571926949855605;
    private static final double S33 = 0.5960392048282249;

    /** A^-1, whose rows give h times the derivative at each stage. */
    private static final double[][] DIFFERENTIATION = {
        {2 + ROOT_6 / 2, -1.2 + 29 * ROOT_6 / 30, 0.4 - 4 * ROOT_6 / 15},
        {-1.2 - 29 * ROOT_6 / 30, 2 - ROOT_6 / 2, 0.4 + 4 * ROOT_6 / 15},
        {-1 + 8 * ROOT_6 / 3, -1 - 8 * ROOT_6 / 3, 5}
    };

    /** The cubic is exact at the nodes. */
    private static final ErrorShapes ERROR_SHAPES = new ErrorShapes(
            new double[][] {{C1 * C2, -C1 - C2, 1}, {0, C1 * C2, -C1 - C2, 1}, {0, 0, C1 * C2, -C1 - C2, 1}});

    /** How far past its end, in its own lengths, the previous step's cubic is trusted as a first guess. */
    private static final double LONGEST_EXTRAPOLATION = 20;

    private final StepWorkspace w;
    private final NewtonIteration newton;
    private final double[][] z;
    /** The slopes at the stages, which turn into the corrections of z. */
    private final double[][] work;

    /** M z. That is z itself for a plain problem, and stays zero for a residual, which has its own term in y'. */
    private final double[][] momenta;

    private final double[][] previousBends;
    /** Zero if there is no previous step. */
    private double previousStep;

    private boolean followsAcceptedStep;

    public RadauMethod(StepWorkspace workspace) {
        w = workspace;
        newton = new NewtonIteration(w, this);
        z = new double[3][w.dimension];
        momenta = w.dynamics.isPlain() ? z : new double[3][w.dimension];
        work = new double[3][w.dimension];
        previousBends = new double[2][w.dimension];
    }

    @Override
    public double gamma() {
        return GAMMA;
    }

    @Override
    public int errorOrder() {
        return 4;
    }

    @Override
    public ErrorShapes errorShapes() {
        return ERROR_SHAPES;
    }

    @Override
    public void restart() {
        newton.restart();
        previousStep = 0;
        followsAcceptedStep = false;
    }

    @Override
    public Outcome solve() {
        return newton.solve();
    }

    @Override
    public boolean factorise() {
        return w.factorise(GAMMA) && w.passes(w.matrix.factorise(ALPHA * w.h, BETA * w.h));
    }

    @Override
    public void guess(boolean extrapolate) {
        double ratio = w.h / previousStep;
        for (int stage = 0; stage < 3; stage++) {
            double[] increment = z[stage];
            if (extrapolate && Math.abs(ratio) <= LONGEST_EXTRAPOLATION) {
                double beyond = NODES[stage] * ratio;
                double s = 1 + beyond;
                for (int i = 0; i < w.dimension; i++) {
                    double change = beyond * (w.lastChange[i] - s * (previousBends[0][i] + s * previousBends[1][i]));
                    // No error test kept the cubic of a component below the tolerance from turning its sign.
                    double size = Math.abs(w.y[i]);
                    increment[i] = Math.abs(change) > 0.5 * size && size < w.scale.allowed(i, 0) ? 0 : change;
                }
            } else if (extrapolate && w.dynamics.isImplicit()) {
                for (int i = 0; i < w.dimension; i++) {
                    increment[i] = NODES[stage] * w.h * w.yd[i];
                }
            } else {
                Arrays.fill(increment, 0);
            }
        }
        differentiate(2);
        addToStart(z[2], w.yNew);
    }

    private void addToStart(double[] increment, double[] state) {
        for (int i = 0; i < w.dimension; i++) {
            state[i] = w.y[i] + increment[i];
        }
    }

    @Override
    public double correct() {
        for (int stage = 0; stage < 3; stage++) {
            addToStart(z[stage], w.scratch);
            differentiate(stage);
            if (!w.value(w.timeAt(NODES[stage]), w.scratch, w.ydNew, work[stage])) {
                return Double.NaN;
            }
            if (!w.dynamics.isImplicit()) {
                w.dynamics.timesMass(z[stage], momenta[stage]);
            }
        }
        transformResiduals(work[0], work[1], work[2]);
        w.matrix.solve(work[0]);
        w.matrix.solve(work[1], work[2]);
        applyCorrections(work[0], work[1], work[2]);
        differentiate(2);
        double first = w.measure(work[0]);
        double second = w.measure(work[1]);
        double third = w.measure(work[2]);
        return Math.sqrt((first * first + second * second + third * third) / 3);
    }

    /** Writes the derivative at a stage, if the problem is one that reads it. */
    private void differentiate(int stage) {
        if (w.dynamics.isImplicit()) {
            double[] row = DIFFERENTIATION[stage];
            for (int i = 0; i < w.dimension; i++) {
                w.ydNew[i] = (row[0] * z[0][i] + row[1] * z[1][i] + row[2] * z[2][i]) / w.h;
            }
        }
    }

    /** Replaces the values by S (h A f - M z), or by -S h A F. The first two rows of S differ only in sign and in their last entry. */
    private void transformResiduals(double[] a, double[] b, double[] c) {
        double[] z1 = momenta[0];
        double[] z2 = momenta[1];
        double[] z3 = momenta[2];
        double h = w.dynamics.isImplicit() ? -w.h : w.h;
        for (int i = 0; i < a.length; i++) {
            double sharedF = S11 * a[i] + S12 * b[i];
            double sharedZ = S11 * z1[i] + S12 * z2[i];
            double real = h * (S13 * c[i] + sharedF);
            double re = h * (S23 * c[i] - sharedF);
            double im = h * (S31 * a[i] + S32 * b[i] + S33 * c[i]);
            a[i] = GAMMA * real - (S13 * z3[i] + sharedZ);
            b[i] = ALPHA * re - BETA * im - (S23 * z3[i] - sharedZ);
            c[i] = BETA * re + ALPHA * im - (S31 * z1[i] + S32 * z2[i] + S33 * z3[i]);
        }
    }

    /** Multiplies the solutions by T, and adds them to z. */
    private void applyCorrections(double[] a, double[] b, double[] c) {
        double[] z1 = z[0];
        double[] z2 = z[1];
        double[] z3 = z[2];
        for (int i = 0; i < a.length; i++) {
            double first = T11 * a[i] + T12 * b[i] + T13 * c[i];
            double second = T21 * a[i] + T22 * b[i] + T23 * c[i];
            c[i] = a[i] + b[i];
            a[i] = first;
            b[i] = second;
            z1[i] += first;
            z2[i] += second;
            z3[i] += c[i];
            w.yNew[i] = w.y[i] + z3[i];
        }
    }

    /**
     * The defect of the cubic at the step's start, damped in the stiff components. It includes any error that such a
     * component had before the step, however short that is made. So a step that would be rejected a second time, or as
     * the first, is judged again from a start with that error taken out.
     */
    @Override
    public double estimateError() {
        double[] startSlope = work[2];
        for (int i = 0; i < w.dimension; i++) {
            double first = firstBend(i);
            startSlope[i] = (z[2][i] + first - C1 * bendSlope(first, i)) / w.h;
        }
        if (w.dynamics.isImplicit()) {
            w.dynamics.residual(w.t, w.y, startSlope, w.scratch);
        } else {
            w.dynamics.residualFromValue(startSlope, w.slope, w.scratch);
        }
        double error = dampedDefect();
        if (error > 1 && !followsAcceptedStep) {
            addToStart(w.scratch, work[0]);
            w.dynamics.residual(w.t, work[0], startSlope, w.scratch);
            error = FiniteCheck.firstNotFinite(w.scratch) < 0 ? dampedDefect() : error;
        }
        followsAcceptedStep = false;
        return error;
    }

    /** Turns the defect in the scratch vector into an error, and returns its norm. */
    private double dampedDefect() {
        for (int i = 0; i < w.dimension; i++) {
            w.scratch[i] *= -GAMMA * w.h;
        }
        w.matrix.solve(w.scratch);
        return w.measureError(w.scratch);
    }

    /** Returns the value that the q of {@link StepPolynomial} must have at the first node. */
    private double firstBend(int i) {
        return (z[0][i] - C1 * z[2][i]) * (1 / (C1 * (1 - C1)));
    }

    private double bendSlope(double first, int i) {
        double second = (z[1][i] - C2 * z[2][i]) * (1 / (C2 * (1 - C2)));
        return (second - first) * (1 / (C2 - C1));
    }

    @Override
    public int writeBends(double[][] bends) {
        for (int i = 0; i < w.dimension; i++) {
            double first = firstBend(i);
            bends[1][i] = bendSlope(first, i);
            bends[0][i] = first - C1 * bends[1][i];
        }
        return 2;
    }

    @Override
    public void distrustJacobian() {
        newton.distrustJacobian();
    }

    @Override
    public void accepted() {
        newton.accepted();
        writeBends(previousBends);
        previousStep = w.h;
        followsAcceptedStep = true;
    }

    @Override
    public double preferredSize(double allowed) {
        return newton.preferredSize(allowed);
    }
}
