package org.zerocross.examples;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.Derivatives;
import org.zerocross.sensitivity.Gradient;
import org.zerocross.sensitivity.Sensitivity;

/**
 * Fitting: a ball with air drag, whose {@code main} recovers its restitution and drag from noisy heights. As a model,
 * run it with {@code --to 2 --sensitivity forward}.
 */
public class FitBall extends ExplicitProblem {
    /** Two seconds of film, at 25 frames a second. */
    static final double[] TIMES =
            IntStream.rangeClosed(1, 50).mapToDouble(i -> i / 25.0).toArray();

    private final Parameter restitution = parameter("restitution", 0.8);
    private final Parameter drag = parameter("drag", 0.1);

    public FitBall() {
        super(new double[] {2, 0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -9.81 - drag.value() * y[1] * Math.abs(y[1]);
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0];
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution.value();
    }

    /** Returns the restitution and the drag that fit the heights best, starting from a guess at both. */
    static double[] fit(double[] heights, double... guess) {
        return new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .model(FitBall::heightsAndJacobian)
                        .target(heights)
                        .start(guess)
                        // A trial with less restitution could bounce without end before the film is over.
                        .parameterValidator(point -> MatrixUtils.createRealVector(
                                new double[] {Math.max(0.65, point.getEntry(0)), Math.max(0, point.getEntry(1))}))
                        .maxIterations(100)
                        .maxEvaluations(100)
                        .build())
                .getPoint()
                .toArray();
    }

    private static Pair<RealVector, RealMatrix> heightsAndJacobian(RealVector point) {
        FitBall ball = new FitBall();
        ball.restitution.set(point.getEntry(0));
        ball.drag.set(point.getEntry(1));
        Derivatives run = Sensitivity.of("Dopri5", ball)
                .option("rtol", 1e-9)
                .option("atol", 1e-9)
                .forward(TIMES);
        double[] heights = new double[TIMES.length];
        double[][] jacobian = new double[TIMES.length][];
        for (int row = 0; row < TIMES.length; row++) {
            Gradient height = run.y(row, 0);
            heights[row] = height.value();
            jacobian[row] = height.byParameters();
        }
        return Pair.create(MatrixUtils.createRealVector(heights), MatrixUtils.createRealMatrix(jacobian));
    }

    /** Returns the heights of a ball with the declared parameters, each with an error of that standard deviation. */
    static double[] film(double noise) {
        Solver solver = Solvers.create("Dopri5", new FitBall());
        solver.set(Options.RTOL, 1e-10);
        solver.set(Options.ATOL, 1e-10);
        solver.set(Options.DENSE_OUTPUT, true);
        Result result = solver.simulate(TIMES[TIMES.length - 1]);
        Random random = new Random(1);
        return Arrays.stream(TIMES)
                .map(t -> result.interpolate(t)[0] + noise * random.nextGaussian())
                .toArray();
    }

    /** Fits heights that are off by about 5 mm. */
    public static void main(String[] args) {
        double[] found = fit(film(0.005), 0.7, 0.02);
        System.out.printf(Locale.ROOT, "restitution %.4f (true 0.8), drag %.4f (true 0.1)%n", found[0], found[1]);
    }
}
