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

    private static final double UNTESTED_GROWTH = 2;

    /** Of Dopri5, on the negative real axis. */
    private static final double STABILITY_BOUNDARY = 3.3;

    /** A step of less than this share of the longest so far is a crawl. */
    private static final double CRAWL = 1e-3;

    /** More rejections than it takes to pass a jump in the rhs. */
    private static final int MOST_STUMBLES = 40;

    /** As many as the stiff method has at a kink. The explicit one can pass a kink wrongly and not notice. */
    private static final int STUMBLES_AT_KINK = 8;

    /** A component of fewer absolute tolerances than this can be given the wrong sign. */
    private static final double UNRESOLVED = 10;

    private static final double LEAST_PATIENCE = 2;
    private static final double MOST_PATIENCE = 1000;
    /** The weight as evidence of a step that is stable but suspect; see {@link #suspectLevel(double[])}. */
    private static final double SUSPECT_WEIGHT = 0.1;
    /** No step below this stiffness is suspect, whatever the tolerance. */
    private static final double HARMLESS = 0.1;

    private static final int CALM_STEPS = 5;
    /** An explicit stretch of fewer steps was not worth two changes, and the next has to wait twice as long. */
    private static final int BRIEF_STRETCH = 20;

    private static final int MOST_CALM_STEPS = 160;
    /** A stiff stretch that did the work of fewer explicit steps than this for each of its own was a mistake. */
    private static final double WORTHWHILE_GAIN = 2;

    private final ErrorScale scale;
    private final boolean hasEvents;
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
    private double testedSize;
    private double longestSize;
    private int stumbles;
    private long stepsSinceRestart;
    /** Of the explicit step that led to a change, if it was only suspect, and else 0. */
    private double explicitStiffness;

    private int calmSteps;
    private int calmNeeded = CALM_STEPS;
    private long explicitSteps = Integer.MAX_VALUE;
    private double balance;

    SwitchingRule(StepContext context) {
        scale = new ErrorScale(context);
        hasEvents = context.anyProblem().stateEventCount() > 0;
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
        stumbles = 0;
        testedSize = 0;
    }

    /** Returns whether to test an explicit attempt. Stiffness comes with a new mode, longer steps or a rejection. */
    boolean testIsDue(double size) {
        return untilTest == 1 || size > UNTESTED_GROWTH * testedSize;
    }

    /** Counts a rejected attempt of either method. */
    void rejected(double size) {
        testedSize = 0;
        calmSteps = 0;
        stumbles += size < CRAWL * longestSize ? 1 : 0;
    }

    /** Returns whether the explicit method keeps failing at a crawl, as it does along a kink with a stiff side. */
    boolean stumbles() {
        return stumbles > MOST_STUMBLES * patience / price;
    }

    /** Counts an explicit step. */
    void accepted(double size, boolean tested) {
        stepsSinceRestart++;
        explicitSteps++;
        untilTest--;
        testedSize = tested ? size : testedSize;
        advanced(size);
    }

    /** Counts an accepted step of either method. */
    void advanced(double size) {
        longestSize = Math.max(longestSize, size);
        stumbles = size < CRAWL * longestSize ? stumbles : 0;
    }

    /** Returns whether the model could act on an error below the tolerance in a step between these states. */
    boolean couldMislead(double[] y, double[] yNew) {
        for (int i = 0; i < y.length && !hasEvents; i++) {
            if (Math.abs(y[i]) + Math.abs(yNew[i]) < UNRESOLVED * scale.allowed(i, 0)) {
                return true;
            }
        }
        return hasEvents;
    }

    /** Returns the stiffness above which an explicit step is not to be believed, whatever its error estimate. */
    double unstable() {
        return Math.max(STABILITY_BOUNDARY, threshold);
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
        explicitStiffness = evidence >= patience && stiffness < threshold ? stiffness : 0;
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
        balance += stiffness / Math.max(level, explicitStiffness) - WORTHWHILE_GAIN;
        calmNeeded = stumbles > STUMBLES_AT_KINK ? MOST_CALM_STEPS : calmNeeded;
        double calm = Math.max(0.5 * level, explicitStiffness);
        calmSteps = stiffness < calm ? calmSteps + 1 : 0;
        return calmSteps >= calmNeeded;
    }

    void wentStiff() {
        calmNeeded = explicitSteps < BRIEF_STRETCH ? Math.min(2 * calmNeeded, MOST_CALM_STEPS) : CALM_STEPS;
        stumbles = 0;
        calmSteps = 0;
        balance = 0;
    }

    void wentExplicit() {
        explicitSteps = 0;
        explicitStiffness = 0;
        patience = balance > 0 ? price : Math.min(2 * patience, MOST_PATIENCE);
        evidence = 0;
        stumbles = 0;
        interval = 1;
        untilTest = 1;
    }

    /**
     * At a tight tolerance a fast mode holds the explicit steps back long before they are unstable. A mode that makes up
     * the solution is followed with a stiffness of about 4 tol^(1/5). At 4 times that, the mode must have died out.
     */
    private double suspectLevel(double[] y) {
        double digits = 1;
        for (int i = 0; i < y.length; i++) {
            digits = Math.max(digits, Math.abs(y[i]) / scale.allowed(i, y[i]));
        }
        return suspectLevel(1 / digits);
    }

    private static double suspectLevel(double tolerance) {
        return 16 * Math.pow(tolerance, 0.2);
    }
}
