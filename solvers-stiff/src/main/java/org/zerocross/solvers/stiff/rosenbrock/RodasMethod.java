package org.zerocross.solvers.stiff.rosenbrock;

import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.A;
import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.C;
import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.D;
import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.GAMMA;
import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.H;
import static org.zerocross.solvers.stiff.rosenbrock.Rodas5PCoefficients.NODES;

import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.solvers.stiff.step.ErrorShapes;
import org.zerocross.solvers.stiff.step.ImplicitMethod;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.spi.Stepper.Outcome;

/**
 * A Rosenbrock step, which solves one linear system for each stage in place of iterating:
 * (M - gamma h J) u = gamma (h f(y + sum a u) + M sum c u + d h^2 df/dt). The last stage is the error estimate.
 */
public final class RodasMethod implements ImplicitMethod {
    private static final int STAGES = 8;

    /** What the interpolant misses of t^4, t^5 and t^6, from the coefficients in the limit of infinite stiffness. */
    private static final ErrorShapes ERROR_SHAPES = new ErrorShapes(new double[][] {
        {0.061213972512, -0.437073295473, 0.524408917415},
        {0.134528259866, -0.537350206361, -0.278581818926, 1},
        {0.204223295375, -0.438877237407, -1.281390975721, 1, 1}
    });

    private final StepWorkspace w;
    /** The stages of each component, side by side. */
    private final double[] u;
    /** h^2 df/dt. */
    private final double[] drift;

    private final double[] stage;
    private final TimeDerivative timeDerivative;

    public RodasMethod(StepWorkspace workspace) {
        w = workspace;
        u = new double[Math.multiplyExact(STAGES, w.dimension)];
        drift = new double[w.dimension];
        timeDerivative = new TimeDerivative(w);
        stage = new double[w.dimension];
    }

    @Override
    public double gamma() {
        return GAMMA;
    }

    @Override
    public int errorOrder() {
        return 5;
    }

    @Override
    public ErrorShapes errorShapes() {
        return ERROR_SHAPES;
    }

    @Override
    public void restart() {
        timeDerivative.restart();
    }

    @Override
    public void accepted() {
        timeDerivative.accepted();
    }

    @Override
    public Outcome solve() {
        if (!w.lineariseAtStart() || !timeDerivative.write(drift)) {
            return Outcome.NOT_FINITE;
        }
        if (!w.factorise(GAMMA)) {
            return Outcome.NOT_CONVERGED;
        }
        for (int i = 0; i < w.dimension; i++) {
            stage[i] = GAMMA * (w.h * w.slope[i] + D[0] * drift[i]);
        }
        w.matrix.solve(stage);
        for (int s = 1; s < STAGES; s++) {
            combineStagesBefore(s);
            if (!w.value(w.timeAt(NODES[s]), w.yNew, w.yd, w.scratch)) {
                return Outcome.NOT_FINITE;
            }
            double[] known = w.dynamics.timesMass(stage, w.slopeNew);
            for (int i = 0; i < w.dimension; i++) {
                stage[i] = GAMMA * (w.h * w.scratch[i] + known[i] + D[s] * drift[i]);
            }
            w.matrix.solve(stage);
        }
        for (int i = 0; i < w.dimension; i++) {
            u[STAGES * i + STAGES - 1] = stage[i];
            w.yNew[i] += stage[i];
        }
        return Outcome.ACCEPTED;
    }

    /** Files the stage just solved, and sets up the state and the sum c u of stage s. */
    private void combineStagesBefore(int s) {
        double[] a = A[s];
        double[] c = C[s];
        for (int i = 0; i < w.dimension; i++) {
            int first = STAGES * i;
            u[first + s - 1] = stage[i];
            double increment = 0;
            double known = 0;
            for (int j = 0; j < s; j++) {
                increment += a[j] * u[first + j];
                known += c[j] * u[first + j];
            }
            w.yNew[i] = w.y[i] + increment;
            stage[i] = known;
        }
    }

    @Override
    public double estimateError() {
        return w.measureError(stage);
    }

    @Override
    public int writeBends(double[][] bends) {
        for (int m = 0; m < H.length; m++) {
            for (int i = 0; i < w.dimension; i++) {
                bends[m][i] = Vectors.dot(H[m], 0, u, STAGES * i, STAGES);
            }
        }
        return H.length;
    }
}
