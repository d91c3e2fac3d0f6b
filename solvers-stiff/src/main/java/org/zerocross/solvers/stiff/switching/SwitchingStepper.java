package org.zerocross.solvers.stiff.switching;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.kernels.RungeKuttaStepper;
import org.zerocross.kernels.Tableaux;
import org.zerocross.solvers.stiff.step.ImplicitStepper;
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

    private final StepContext context;
    private final Supplier<ImplicitStepper> stiffStepper;
    private final RungeKuttaStepper explicit;
    private final SwitchingRule rule;
    private final double shortestStep;
    private final double shortestShareOfTime;

    /** Null until the problem proves stiff, so that one that never does needs no matrix. */
    private @Nullable StiffSide stiffSide;

    /** Null while the steps are explicit. */
    private @Nullable StiffSide active;
    /** The first size for the other method if a change is due, and else 0. */
    private double sizeAfterChange;

    private double t;

    private record StiffSide(ImplicitStepper stepper, SpectralRadius radius) {}

    public SwitchingStepper(StepContext context, Supplier<ImplicitStepper> stiffStepper) {
        this.context = context;
        this.stiffStepper = stiffStepper;
        explicit = new RungeKuttaStepper(Tableaux.dormandPrince54(), context);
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
        Outcome outcome = explicit.attempt(tEnd);
        double size = Math.abs(tEnd - t);
        if (outcome == Outcome.ACCEPTED) {
            t = tEnd;
            if (rule.testIsDue()
                    && rule.findsStiff(explicit.stiffness(), explicit.state())
                    && rule.repays(Math.abs(context.longestStep()) / size)) {
                goStiff(LEAP * size);
            }
        } else if (explicit.stepSize() < floor() && rule.affordsATrial()) {
            goStiff(Math.max(size, floor()));
        }
        return outcome;
    }

    private Outcome attemptStiff(StiffSide side, double tEnd) {
        ImplicitStepper stepper = side.stepper();
        Outcome outcome = stepper.attempt(tEnd);
        if (outcome == Outcome.ACCEPTED) {
            t = tEnd;
            context.count(STIFF_STEPS, 1);
            double size = stepper.stepSize();
            double stiffness = size * side.radius().estimate(stepper.jacobian());
            if (rule.findsCalm(stiffness, stepper.state()) && size > MARGIN * floor()) {
                sizeAfterChange = size;
            }
        }
        return outcome;
    }

    private double floor() {
        return Math.max(shortestStep, shortestShareOfTime * Math.abs(t));
    }

    private void goStiff(double size) {
        if (stiffSide == null) {
            stiffSide = new StiffSide(stiffStepper.get(), new SpectralRadius(context.dimension()));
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

            /** No stiff method's interpolant has a higher degree. */
            @Override
            public int degree() {
                return explicitSteps.degree();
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
