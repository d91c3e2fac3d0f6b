package org.zerocross.solvers.stiff.switching;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.kernels.RungeKuttaStepper;
import org.zerocross.kernels.Tableaux;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.solvers.stiff.step.StiffStepper;
import org.zerocross.solvers.stiff.step.SubSteps;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * Hands each step to an explicit or a stiff stepper. A change waits for the next attempt, since the last step's
 * interpolant is still in use, and the choice outlasts events, since most leave a problem as stiff as it was.
 */
public final class SwitchingStepper implements Stepper {
    public static final Statistic SWITCHES = new Statistic("nswitches", "Number of method switches");
    public static final Statistic STIFF_STEPS = new Statistic("nstiffsteps", "Number of steps by the stiff method");

    /** Stability set the last explicit size, which says little about what accuracy allows. */
    private static final double LEAP = 1000;
    /** The explicit method is given up when its steps come within this factor of the shortest allowed. */
    private static final double MARGIN = 10;

    /** A rejected attempt is evidence only this far past stability, since a step that is merely too long can be unstable. */
    private static final double FAR_BEYOND = 10;

    /** An error of this many tolerances is more than the controller's misjudgement of a smooth solution. */
    private static final double GROSS_ERROR = 1e3;

    /** Such an error is a sign that the model may have kinks, and so are this many rejections in a row. */
    private static final int ROUGH_REJECTIONS = 4;

    /** The runtime asks for the degree before there is a stiff stepper. */
    private static final int HIGHEST_STIFF_DEGREE = 6;

    private final StepContext context;
    /** The start of an explicit step that may have to be taken back. */
    private final double[] before;

    private final Supplier<StiffStepper> stiffStepper;
    private final RungeKuttaStepper explicit;
    private final SwitchingRule rule;
    private final double shortestStep;
    private final double shortestShareOfTime;

    /** Null until the problem proves stiff, so that one that never does needs no matrix. */
    private @Nullable StiffSide stiffSide;

    private @Nullable StiffnessProbe probe;

    /** Null for as long as the model seems smooth. */
    private @Nullable DefectProbe defects;

    /** Null while the steps are explicit. */
    private @Nullable StiffSide active;
    /** The first size for the other method if a change is due, and else 0. */
    private double sizeAfterChange;

    private double t;
    /** Where stiffness was seen ahead. Calm steps before that say nothing. */
    private double stiffUntil;

    private int rejectionsInARow;

    private record StiffSide(SubSteps stepper, BiConsumer<double[], double[]> jacobian, SpectralRadius radius) {}

    public SwitchingStepper(StepContext context, Supplier<StiffStepper> stiffStepper) {
        this.context = context;
        this.stiffStepper = stiffStepper;
        explicit = new RungeKuttaStepper(Tableaux.dormandPrince54(), context);
        before = new double[context.dimension()];
        rule = new SwitchingRule(context);
        shortestStep = MARGIN * context.option(Options.MINH);
        shortestShareOfTime = MARGIN * 10 * context.option(Options.UROUND);
    }

    private Stepper current() {
        return active == null ? explicit : active.stepper();
    }

    @Override
    public void start(double tStart, double[] y) {
        if (sizeAfterChange > 0) {
            change();
        }
        t = tStart;
        stiffUntil = t;
        rule.restart();
        current().start(t, y);
    }

    private void change() {
        sizeAfterChange = 0;
        context.count(SWITCHES, 1);
        if (active == null) {
            active = stiffSide;
            rule.wentStiff();
        } else {
            active = null;
            rule.wentExplicit();
        }
    }

    @Override
    public double stepSize() {
        return sizeAfterChange > 0 ? sizeAfterChange : current().stepSize();
    }

    @Override
    public Outcome attempt(double tEnd) {
        if (sizeAfterChange > 0) {
            start(t, state());
        }
        return active == null ? attemptExplicit(tEnd) : attemptStiff(active, tEnd);
    }

    private Outcome attemptExplicit(double tEnd) {
        double size = Math.abs(tEnd - t);
        boolean tested = rule.testIsDue(size);
        if (tested || defects != null) {
            Vectors.copy(explicit.state(), before);
        }
        Outcome outcome = explicit.attempt(tEnd);
        if (outcome != Outcome.ACCEPTED) {
            rule.rejected(size);
            boolean rough = !(explicit.error() < GROSS_ERROR) || ++rejectionsInARow >= ROUGH_REJECTIONS;
            if (rough && defects == null && rule.affordsATrial()) {
                defects = new DefectProbe(context);
            }
            boolean stuck = (explicit.stepSize() < floor() || rule.stumbles()) && rule.affordsATrial();
            boolean hopeless = !(explicit.error() < GROSS_ERROR) && isUnstable(t, tEnd - t, size, FAR_BEYOND);
            return stuck || hopeless ? redoStiffly(explicit.state(), tEnd) : outcome;
        }
        rejectionsInARow = 0;
        rule.accepted(size, tested);
        if (defects != null && defects.refutes(explicit.interpolant(), t, before, tEnd, explicit.state())) {
            return redoStiffly(before, tEnd);
        }
        if (tested) {
            double stiffness = explicit.stiffness();
            if (stiffness > rule.unstable()
                    && rule.couldMislead(before, explicit.state())
                    && isUnstable(tEnd, 0, size, 1)) {
                return redoStiffly(before, tEnd);
            }
            if (rule.findsStiff(stiffness, explicit.state()) && rule.repays(Math.abs(context.longestStep()) / size)) {
                goStiff(LEAP * size);
            }
        }
        t = tEnd;
        return outcome;
    }

    /**
     * An unstable step passes its error test while the fast mode is below the tolerance. It may still give that mode the
     * wrong sign, and so fire a false event or make a concentration negative.
     */
    private boolean isUnstable(double time, double ahead, double size, double margin) {
        if (!rule.affordsATrial()) {
            return false;
        }
        if (probe == null) {
            probe = new StiffnessProbe(context);
        }
        double stepsPerTime = probe.ahead(time, explicit.state(), ahead) / rule.unstable();
        return size * stepsPerTime > margin && rule.repays(Math.abs(context.longestStep()) * stepsPerTime);
    }

    private Outcome redoStiffly(double[] y, double tEnd) {
        goStiff(Math.abs(tEnd - t));
        start(t, y);
        stiffUntil = tEnd;
        return attempt(tEnd);
    }

    private Outcome attemptStiff(StiffSide side, double tEnd) {
        Stepper stepper = side.stepper();
        Outcome outcome = stepper.attempt(tEnd);
        if (outcome == Outcome.ACCEPTED) {
            rule.advanced(Math.abs(tEnd - t));
            boolean arrived = (tEnd - stiffUntil) * Math.signum(tEnd - t) >= 0;
            t = tEnd;
            context.count(STIFF_STEPS, 1);
            double size = stepper.stepSize();
            double stiffness = size * side.radius().estimate(side.jacobian());
            if (arrived && rule.findsCalm(stiffness, stepper.state()) && size > MARGIN * floor()) {
                sizeAfterChange = size;
            }
        } else {
            rule.rejected(Math.abs(tEnd - t));
        }
        return outcome;
    }

    private double floor() {
        return Math.max(shortestStep, shortestShareOfTime * Math.abs(t));
    }

    private void goStiff(double size) {
        if (stiffSide == null) {
            StiffStepper stiff = stiffStepper.get();
            stiffSide =
                    new StiffSide(stiff.stepper(), stiff.jacobian()::multiply, new SpectralRadius(context.dimension()));
        }
        sizeAfterChange = size;
    }

    @Override
    public double[] state() {
        return active == null ? explicit.state() : active.stepper().state();
    }

    @Override
    public Interpolant interpolant() {
        Interpolant explicitSteps = explicit.interpolant();
        return new Interpolant() {
            @Override
            public void evaluate(double time, double[] y) {
                if (active == null) {
                    explicitSteps.evaluate(time, y);
                } else {
                    active.stepper().interpolant().evaluate(time, y);
                }
            }

            @Override
            public void evaluateAll(double[] times, double[][] y) {
                (active == null ? explicitSteps : active.stepper().interpolant()).evaluateAll(times, y);
            }

            @Override
            public int degree() {
                return Math.max(explicitSteps.degree(), HIGHEST_STIFF_DEGREE);
            }
        };
    }

    @Override
    public double error() {
        return current().error();
    }

    @Override
    public int faultyComponent() {
        return current().faultyComponent();
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }
}
