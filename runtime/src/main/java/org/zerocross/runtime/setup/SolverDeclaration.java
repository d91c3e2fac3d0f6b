package org.zerocross.runtime.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;

/** The options, capabilities and counts of one solver: those of its plugin, and those that the runtime gives all. */
public final class SolverDeclaration {
    private static final List<Option<?>> COMMON = List.of(
            Options.BACKWARD,
            Options.MAXSTEPS,
            Options.TIME_LIMIT,
            Options.VERBOSITY,
            Options.DISPLAY_PROGRESS,
            Options.CLOCK_STEP,
            Options.REPORT_CONTINUOUSLY,
            Options.STORE_EVENT_POINTS,
            Options.STORE_ROWS,
            Options.STORE_EVENTS,
            Options.DENSE_OUTPUT,
            Options.DENSE_COMPONENTS,
            Options.EVENT_DETECTION,
            Options.EVENT_ITERATION,
            Options.MAX_EVENT_INTERVAL,
            Options.STEP_T,
            Options.JUMP_T);
    private static final List<Option<?>> ADAPTIVE =
            List.of(Options.RTOL, Options.ATOL, Options.INITH, Options.MINH, Options.MAXH, Options.UROUND);

    public static final List<Statistic> EVENT_STATISTICS = List.of(
            new Statistic("nstatefcns", "Number of state function evaluations"),
            new Statistic("nstateevents", "Number of state events"),
            new Statistic("ntimeevents", "Number of time events"),
            new Statistic("nstepevents", "Number of step events"));
    public static final List<Statistic> STANDARD_STATISTICS = List.of(
            new Statistic("nsteps", "Number of steps"),
            new Statistic("nfcns", "Number of function evaluations"),
            new Statistic("nerrfails", "Number of error test failures"),
            EVENT_STATISTICS.get(0),
            EVENT_STATISTICS.get(1),
            EVENT_STATISTICS.get(2),
            EVENT_STATISTICS.get(3));

    /** Assimulo's step for its fixed-step solvers. */
    private static final double DEFAULT_FIXED_STEP = 0.01;

    /** Fixed steps cannot dwindle, so the limit has only a mistyped h to catch. */
    private static final int MOST_FIXED_STEPS = 100_000_000;

    public final SolverPlugin plugin;
    public final String name;
    public final List<Option<?>> options;
    public final Set<Capability> supports;
    public final List<Statistic> statistics;
    final boolean adapts;

    private final Map<String, Integer> positions = new HashMap<>();
    private final Object[] defaults;

    public SolverDeclaration(SolverPlugin plugin) {
        this.plugin = plugin;
        name = plugin.name();
        Set<Capability> capabilities = EnumSet.range(Capability.STATE_EVENTS, Capability.BACKWARD);
        capabilities.addAll(plugin.supports());
        supports = Collections.unmodifiableSet(capabilities);
        adapts = supports.contains(Capability.ADAPTIVE_STEPS);
        if (!adapts && !supports.contains(Capability.FIXED_STEPS)) {
            throw new IllegalStateException("The plugin " + name + " supports neither adaptive nor fixed steps");
        }
        options = collectOptions(plugin, supports);
        defaults = new Object[options.size()];
        for (int i = 0; i < defaults.length; i++) {
            positions.put(options.get(i).name(), i);
            defaults[i] = options.get(i).defaultValue();
        }
        List<Statistic> counts = new ArrayList<>(STANDARD_STATISTICS);
        counts.addAll(plugin.statistics());
        statistics = List.copyOf(counts);
    }

    private static List<Option<?>> collectOptions(SolverPlugin plugin, Set<Capability> supports) {
        List<Option<?>> all = new ArrayList<>(COMMON);
        if (supports.contains(Capability.FIXED_STEPS)) {
            all.addAll(List.of(Options.H, Options.GRID_CONSTRUCTOR));
        }
        if (supports.contains(Capability.ADAPTIVE_STEPS)) {
            all.addAll(ADAPTIVE);
        } else {
            all.add(Options.H.withDefault(DEFAULT_FIXED_STEP));
            all.add(Options.MAXSTEPS.withDefault(MOST_FIXED_STEPS));
        }
        if (supports.contains(Capability.MASS_MATRIX) || supports.contains(Capability.IMPLICIT_PROBLEMS)) {
            all.add(Options.MAKE_CONSISTENT);
        }
        all.addAll(plugin.options());
        Map<String, Option<?>> byName = new TreeMap<>();
        for (Option<?> option : all) {
            byName.put(option.name(), option);
        }
        return List.copyOf(byName.values());
    }

    /** Returns the index of an option in {@link #options}, or -1. */
    int position(String option) {
        Integer position = positions.get(option);
        return position == null ? -1 : position;
    }

    Object[] defaults() {
        return defaults.clone();
    }
}
