package org.zerocross.solvers.commonsmath;

import java.util.Set;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.apache.commons.math3.ode.nonstiff.RungeKuttaIntegrator;
import org.zerocross.Capability;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** One of Commons Math's one-step integrators, as a solver. */
abstract class CommonsMathPlugin implements SolverPlugin {
    /** The constructor of an integrator that chooses its steps. */
    interface Adaptive {
        AdaptiveStepsizeIntegrator create(double minStep, double maxStep, double[] atol, double[] rtol);
    }

    /** The constructor of an integrator with fixed steps. */
    interface Fixed {
        RungeKuttaIntegrator create(double step);
    }

    /**
     * What a method claims.
     *
     * @param degree the highest degree of its interpolating polynomial
     */
    record Orders(int step, int interpolant, int degree) {}

    private interface Steppers {
        Stepper create(StepContext context);
    }

    private final String name;
    private final String description;
    private final Orders orders;
    private final Capability stepping;
    private final Steppers steppers;

    CommonsMathPlugin(String name, String description, Orders orders, Adaptive method) {
        this(name, description, orders, Capability.ADAPTIVE_STEPS, c -> CommonsMathStepper.adaptive(c, orders, method));
    }

    CommonsMathPlugin(String name, String description, Orders orders, Fixed method) {
        this(name, description, orders, Capability.FIXED_STEPS, c -> CommonsMathStepper.fixed(c, orders, method));
    }

    private CommonsMathPlugin(String name, String description, Orders orders, Capability stepping, Steppers steppers) {
        this.name = name;
        this.description = description;
        this.orders = orders;
        this.stepping = stepping;
        this.steppers = steppers;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description + ", from Commons Math";
    }

    @Override
    public final int order() {
        return orders.step();
    }

    @Override
    public final int interpolantOrder() {
        return orders.interpolant();
    }

    @Override
    public final Set<Capability> supports() {
        return Set.of(stepping);
    }

    @Override
    public final Stepper createStepper(StepContext context) {
        return steppers.create(context);
    }
}
