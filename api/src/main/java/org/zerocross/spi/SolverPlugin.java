package org.zerocross.spi;

import java.util.List;
import java.util.Set;
import org.pf4j.ExtensionPoint;
import org.zerocross.Capability;
import org.zerocross.Option;

/**
 * A numerical method. Annotate the class with {@link org.pf4j.Extension} and give it a public constructor without
 * arguments. One instance serves all threads, so keep what changes in the {@link Stepper}.
 *
 * <p>Events, output, limits, evaluation counts and failures are the runtime's work.
 */
public interface SolverPlugin extends ExtensionPoint {
    /** Returns the name that users ask for, in any letter case. */
    String name();

    /** Returns one line for listings. */
    String description();

    /** Returns what other libraries call this method or its like. A user who asks for one is pointed here. */
    default List<String> namesElsewhere() {
        return List.of();
    }

    /** Returns the order p of a step, with default options: its local error falls as h^(p+1). */
    int order();

    /** Returns the order of the interpolant, in the same sense. The default is that of the runtime's cubic. */
    default int interpolantOrder() {
        return Math.min(3, order());
    }

    /**
     * Returns what the stepper can do. {@link Capability#ADAPTIVE_STEPS} brings the options {@code rtol}, {@code atol},
     * {@code inith}, {@code minh}, {@code maxh} and {@code uround}; {@link Capability#FIXED_STEPS} brings {@code h} and
     * {@code grid_constructor}. At least one of the two is needed.
     */
    Set<Capability> supports();

    /** Returns the further options that the stepper reads. One with the name of a standard option replaces it. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Returns the further counts that the stepper keeps with {@link StepContext#count}. */
    default List<Statistic> statistics() {
        return List.of();
    }

    /**
     * Returns a new stepper. Read options and allocate buffers here: a changed option brings a new stepper.
     *
     * @throws IllegalArgumentException if the problem or the options do not suit the method
     */
    Stepper createStepper(StepContext context);
}
