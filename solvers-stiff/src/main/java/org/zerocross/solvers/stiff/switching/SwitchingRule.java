package org.zerocross.solvers.stiff.switching;

import java.util.Arrays;
import org.zerocross.Options;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.jacobian.LinearisationCost;
import org.zerocross.spi.StepContext;

/**
 * Decides when to change between the explicit and the stiff method. Its evidence is a step's stiffness: h times the
 * magnitude of the dominant eigenvalue.
 *
 * <p>It goes over once the explicit steps lost to stiffness have cost about as much as a stiff step would, and waits
 * longer each time that this proves a mistake.
 */
final class SwitchingRule {
    /** Tests are spaced out while they find nothing, since one costs a good part of a small system's step. */
    private static final int LONGEST_TEST_INTERVAL = 32;

    private static final double LEAST_PATIENCE = 2;
    private static final double MOST_PATIENCE = 1000;
    /** The weight as evidence of a step that is stable but suspect; see {@link #suspectLevel(double[])}. */
    private static final double SUSPECT_WEIGHT = 0.02;
    /** No step below this stiffness is suspect, whatever the tolerance. */
    private static final double HARMLESS = 0.1;

    private static final int CALM_STEPS = 5;
    /** A stiff stretch that did the work of fewer explicit steps than this for each of its own was a mistake. */
    private static final double WORTHWHILE_GAIN = 2;

    private final ErrorScale scale;
    private final double threshold;
    /** Spares most tests a pass over the state. */
    private final double leastSuspectLevel;

    /** Of one stiff step, in explicit steps. */
    private final double cost;

    private final double price;
    /** Past this many steps the run is about to fail, and any cost is worth paying. */
    private final double mostSteps;

    private double patience;
    private double evidence;
    private int interval = 1;
    private int untilTest = 1;
    private long stepsSinceRestart;
    private int calmSteps;
    private double balance;

    SwitchingRule(StepContext context) {
        scale = new ErrorScale(context);
        threshold = context.option(Options.STIFFNESS_THRESHOLD);
        double tightest =
                Arrays.stream(context.option(Options.RTOL).toArray()).min().orElseThrow();
        leastSuspectLevel = Math.max(HARMLESS, suspectLevel(tightest));
        LinearisationCost matrices = LinearisationCost.of(context);
        // In explicit steps, each of which has 6 evaluations and about 100 operations for each component.
        cost = matrices.evaluations() / 6.0 + matrices.operations() / 100;
        price = Math.min(Math.max(cost, LEAST_PATIENCE), MOST_PATIENCE);
        patience = price;
        mostSteps = 0.5 * context.option(Options.MAXSTEPS);
    }

    void restart() {
        stepsSinceRestart = 0;
    }

    /** Counts an explicit step, and returns whether to test it. */
    boolean testIsDue() {
        stepsSinceRestart++;
        return --untilTest == 0;
    }

    /** Takes a tested explicit step that ended at y, and returns whether the problem is now stiff. */
    boolean findsStiff(double stiffness, double[] y) {
        if (stiffness > threshold || (stiffness > leastSuspectLevel && stiffness > suspectLevel(y))) {
            evidence += stiffness > threshold ? 1 : SUSPECT_WEIGHT;
            interval = 1;
        } else {
            evidence = evidence > 1 ? evidence - 1 : 0;
            interval = evidence > 0 ? 1 : Math.min(2 * interval, LONGEST_TEST_INTERVAL);
        }
        untilTest = interval;
        return evidence >= patience;
    }

    /** Returns whether a stretch as long as this many explicit steps can repay a change. */
    boolean repays(double steps) {
        return steps > 5 * Math.max(cost, price) || steps > mostSteps || stepsSinceRestart > mostSteps;
    }

    /** Returns whether the stiff method is cheap enough to try, without evidence, where the explicit one has failed. */
    boolean affordsATrial() {
        return cost <= MOST_PATIENCE;
    }

    /** Takes a stiff step that ended at y, and returns whether the explicit method would now do as well. */
    boolean findsCalm(double stiffness, double[] y) {
        double level = Math.min(threshold, Math.max(HARMLESS, suspectLevel(y)));
        balance += stiffness / level - WORTHWHILE_GAIN;
        calmSteps = stiffness < 0.5 * level ? calmSteps + 1 : 0;
        return calmSteps >= CALM_STEPS;
    }

    void wentStiff() {
        calmSteps = 0;
        balance = 0;
    }

    void wentExplicit() {
        patience = balance > 0 ? price : Math.min(2 * patience, MOST_PATIENCE);
        evidence = 0;
        interval = 1;
        untilTest = 1;
    }

    /**
     * At a tight tolerance a fast mode holds the explicit steps back long before they are unstable. A mode that makes up
     * the solution is followed with a stiffness of about 4 tol^(1/5). At 8 times that, the mode must have died out.
     */
    private double suspectLevel(double[] y) {
        double digits = 1;
        for (int i = 0; i < y.length; i++) {
            digits = Math.max(digits, Math.abs(y[i]) / scale.allowed(i, y[i]));
        }
        return suspectLevel(1 / digits);
    }

    private static double suspectLevel(double tolerance) {
        return 32 * Math.pow(tolerance, 0.2);
    }
}
