package org.zerocross.fit;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.jspecify.annotations.Nullable;

/** One way downhill, from a point to the minimum that it leads to. */
final class Descent {
    /** A remainder of this share of the misfit moves no parameter by a millionth of its standard error. */
    private static final double POLISHED = 1e-7;
    /** Polishing goes on while each step leaves at most this share of what was left to gain. */
    private static final double CONTRACTION = 0.9;

    private final Model model;
    private final double firstStep;
    private final Consumer<Estimate> onIteration;
    private int iterationsLeft;
    private Estimate current;

    /** The first step may change the parameters by {@code firstStep} times their size. */
    Descent(Model model, Estimate start, double firstStep, int mostIterations, Consumer<Estimate> onIteration) {
        this.model = model;
        this.firstStep = firstStep;
        this.onIteration = onIteration;
        iterationsLeft = mostIterations;
        current = start;
    }

    /** Goes only as far as the data ask for, and so does not wander along a valley that noise has tilted. */
    Estimate approach() {
        optimise(j -> true, Estimate::isAtAMinimum);
        return current;
    }

    /** Goes all the way. */
    Estimate finish() {
        while (iterationsLeft > 0) {
            Trial before = current.trial;
            optimise(j -> true, Descent::leavesOnlyPolishing);
            // Where every step that all parameters take together fails, the others may get on without one of them.
            for (int held = 0; held < before.x.length && !current.isAtAMinimum(); held++) {
                int without = held;
                optimise(j -> j != without, Descent::leavesOnlyPolishing);
            }
            if (current.isAtAMinimum() || !current.trial.isClearlyBetterThan(before)) {
                break;
            }
        }
        polish();
        return current;
    }

    private static boolean leavesOnlyPolishing(Estimate estimate) {
        return estimate.offset() <= Math.max(POLISHED * estimate.trial.misfit, estimate.trial.noise);
    }

    private void optimise(IntPredicate moves, Predicate<Estimate> isEnough) {
        if (iterationsLeft == 0) {
            return;
        }
        Trial start = current.trial;
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(firstStep)
                    .optimize(new LeastSquaresBuilder()
                            .start(start.x)
                            .model(new Function(moves, isEnough))
                            .target(new double[start.residuals.length])
                            .parameterValidator(point -> new ArrayRealVector(model.withinBounds(point.toArray())))
                            .lazyEvaluation(true)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(Integer.MAX_VALUE)
                            .build());
        } catch (ConvergenceException | Enough stopped) {
            // The last accepted point stands, and is judged by its own derivatives.
            return;
        }
    }

    /**
     * Near the minimum a gain in the sum of squares drowns in the solver's error, when only half of the digits are
     * right. The gradient still shows it, so Gauss-Newton steps are taken for as long as they make that smaller.
     */
    private void polish() {
        while (iterationsLeft > 0 && current.offset() > POLISHED * current.trial.misfit) {
            Trial trial = tryAt(current.gaussNewtonPoint());
            if (trial == null || current.trial.isClearlyBetterThan(trial)) {
                return;
            }
            Estimate next = model.tryToLinearise(trial);
            if (next == null || next.offset() > CONTRACTION * current.offset()) {
                return;
            }
            accept(next);
        }
    }

    private @Nullable Trial tryAt(double[] x) {
        return model.tryAt(x, current.trial.observations, current.trial.footprint);
    }

    private void accept(Estimate next) {
        current = next;
        iterationsLeft--;
        onIteration.accept(next);
    }

    /**
     * The model less the data, as the optimiser sees it. It asks for derivatives only at a point that it has accepted. A
     * parameter that may not move gets none, and a point where the model fails is infinitely bad.
     */
    private final class Function implements ValueAndJacobianFunction {
        private final IntPredicate moves;
        private final Predicate<Estimate> isEnough;
        private double[] lastPoint = current.trial.x;
        private @Nullable Trial last = current.trial;

        Function(IntPredicate moves, Predicate<Estimate> isEnough) {
            this.isEnough = isEnough;
            this.moves = moves;
        }

        @Override
        public RealVector computeValue(double[] x) {
            Trial trial = at(x);
            return trial == null
                    ? new ArrayRealVector(current.trial.residuals.length, Double.POSITIVE_INFINITY)
                    : new ArrayRealVector(trial.residuals).mapMultiplyToSelf(-1);
        }

        @Override
        public RealMatrix computeJacobian(double[] x) {
            if (!Arrays.equals(x, current.trial.x)) {
                Trial trial = at(x);
                Estimate next = trial == null ? null : model.tryToLinearise(trial);
                if (next == null) {
                    throw new Enough();
                }
                accept(next);
            }
            if (iterationsLeft == 0 || isEnough.test(current)) {
                throw new Enough();
            }
            RealMatrix jacobian = new Array2DRowRealMatrix(current.trial.residuals.length, x.length);
            for (int j = 0; j < x.length; j++) {
                if (moves.test(j) && current.isFree(j)) {
                    jacobian.setColumn(j, current.column(j));
                }
            }
            return jacobian;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }

        private @Nullable Trial at(double[] x) {
            if (!Arrays.stream(x).allMatch(Double::isFinite)) {
                throw new Enough();
            }
            if (!Arrays.equals(x, lastPoint)) {
                lastPoint = x.clone();
                last = tryAt(x);
            }
            return last;
        }
    }

    /** Ends the optimiser's loop from within. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
