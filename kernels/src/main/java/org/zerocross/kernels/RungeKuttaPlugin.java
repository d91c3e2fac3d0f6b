package org.zerocross.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** A solver that is a tableau and nothing else. With embedded weights it is adaptive; any can take fixed steps. */
public abstract class RungeKuttaPlugin implements SolverPlugin {
    /** A controller that stability holds back swings about the boundary, so the test's threshold lies below it. */
    private static final double SHARE_OF_STABILITY_BOUNDARY = 0.9;

    private final String name;
    private final String description;
    private volatile @Nullable Tableau tableau;

    /** Takes the name that users ask for and a line for listings. */
    protected RungeKuttaPlugin(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** Builds the tableau. It is called once, and only if the solver is used. */
    protected abstract Tableau createTableau();

    /** Returns those of the usual options that have another default here, from {@link Option#withDefault}. */
    protected List<Option<?>> defaults() {
        return List.of();
    }

    /** Returns the tableau. */
    public final Tableau tableau() {
        Tableau known = tableau;
        return known != null ? known : createOnce();
    }

    private synchronized Tableau createOnce() {
        Tableau known = tableau;
        if (known == null) {
            known = createTableau();
            tableau = known;
        }
        return known;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final int order() {
        return tableau().order();
    }

    @Override
    public final int interpolantOrder() {
        return tableau().interpolantOrder();
    }

    @Override
    public final Set<Capability> supports() {
        return tableau().embedded().isEmpty()
                ? Set.of(Capability.FIXED_STEPS)
                : Set.of(Capability.FIXED_STEPS, Capability.ADAPTIVE_STEPS);
    }

    @Override
    public final List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(Options.PERTURB, Options.NUM_THREADS));
        if (!tableau().embedded().isEmpty()) {
            double threshold = SHARE_OF_STABILITY_BOUNDARY * tableau().scheme().stabilityBoundary();
            options.addAll(StepSizeController.options());
            options.add(Options.NORM);
            options.add(Options.NSTIFF);
            options.add(Options.STIFFNESS_THRESHOLD.withDefault(Math.ceil(100 * threshold) / 100));
            options.add(Options.ON_STIFFNESS);
        }
        for (Option<?> own : defaults()) {
            options.replaceAll(usual -> usual.name().equals(own.name()) ? own : usual);
        }
        return List.copyOf(options);
    }

    @Override
    public final Stepper createStepper(StepContext context) {
        return new RungeKuttaStepper(tableau(), context);
    }
}
