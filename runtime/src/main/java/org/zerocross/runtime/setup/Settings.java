package org.zerocross.runtime.setup;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Tolerance;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;
import org.zerocross.internal.Values;

/** The values of one solver's options. */
public final class Settings {
    /** Options that shape the output or the limits. Changing one does not disturb the steps. */
    private static final Set<String> PASSIVE = Set.of(
            "maxsteps",
            "time_limit",
            "verbosity",
            "display_progress",
            "clock_step",
            "report_continuously",
            "store_event_points",
            "store_rows",
            "store_events",
            "dense_output",
            "dense_components");

    private final SolverDeclaration solver;
    private final int dimension;
    private final Object[] values;
    private int stepRevision;
    private boolean gridStepGiven;

    public Settings(SolverDeclaration solver, int dimension) {
        this.solver = solver;
        this.dimension = dimension;
        values = solver.defaults();
    }

    public SolverDeclaration solver() {
        return solver;
    }

    public void set(String name, Object value) {
        int position = positionOf(name);
        Object converted = solver.options.get(position).convert(value);
        requireFit(name, converted);
        if (!converted.equals(values[position])) {
            values[position] = converted;
            stepRevision += PASSIVE.contains(name) ? 0 : 1;
        }
        if (name.equals(Options.H.name())) {
            gridStepGiven = !converted.equals(solver.options.get(position).defaultValue());
        }
    }

    public int positionOf(String name) {
        int position = solver.position(Checks.present("The option's name", name));
        if (position < 0) {
            List<String> known = solver.options.stream().map(Option::name).toList();
            throw new IllegalArgumentException(
                    solver.name + " has no option '" + name + "'. " + Spelling.hint(name, known));
        }
        return position;
    }

    private void requireFit(String name, Object value) {
        if (value instanceof Tolerance tolerance && tolerance.size() != 1 && tolerance.size() != dimension) {
            throw new IllegalArgumentException("Option '" + name + "' has length " + tolerance.size()
                    + ", but the problem has " + dimension + " components. Give one value, or one for each");
        }
        if (name.equals(Options.DENSE_COMPONENTS.name())) {
            for (int component : Options.DENSE_COMPONENTS.convert(value)) {
                if (component >= dimension) {
                    throw new IllegalArgumentException("Option '" + name + "' names component " + component
                            + ", but the problem's are 0 to " + (dimension - 1));
                }
            }
        }
        if (!solver.adapts && name.equals(Options.H.name()) && value.equals(0.0)) {
            throw new IllegalArgumentException(
                    "Option 'h' cannot be 0: " + solver.name + " does not choose its steps. Expected a number above 0");
        }
    }

    /** Returns an option's value; for one that the solver does not have, the argument's default. */
    @SuppressWarnings("unchecked") // Two options of one name are the same setting, and so of one type.
    public <T> T get(Option<T> option) {
        int position = solver.position(option.name());
        return position < 0 ? option.defaultValue() : (T) values[position];
    }

    /** Returns a number that changes whenever an option does that could change the steps or the events. */
    public int stepRevision() {
        return stepRevision;
    }

    public double direction() {
        return get(Options.BACKWARD) ? -1 : 1;
    }

    public boolean fixedSteps() {
        return get(Options.H) > 0 || get(Options.GRID_CONSTRUCTOR).isPresent();
    }

    /** Refuses options that are each in range but do not go together. They may be set in any order before a run. */
    public void requireConsistent() {
        if (fixedSteps()) {
            if (gridStepGiven && get(Options.GRID_CONSTRUCTOR).isPresent()) {
                throw new IllegalArgumentException("Options 'h' and 'grid_constructor' cannot both be given");
            }
            for (Option<Double> unused : List.of(Options.INITH, Options.MINH, Options.MAXH)) {
                if (solver.adapts
                        && !get(unused)
                                .equals(solver.options
                                        .get(positionOf(unused.name()))
                                        .defaultValue())) {
                    throw new IllegalArgumentException("Option '" + unused + "' has no effect on fixed steps."
                            + " Leave it out, or leave out 'h' and 'grid_constructor'");
                }
            }
            return;
        }
        if (get(Options.PERTURB)) {
            throw new IllegalArgumentException("Option 'perturb' needs fixed steps: set 'h', or use 'jump_t'");
        }
        if (get(Options.MINH) > get(Options.MAXH)) {
            throw new IllegalArgumentException("Option 'minh' (" + Values.describe(get(Options.MINH))
                    + ") exceeds 'maxh' (" + Values.describe(get(Options.MAXH)) + ")");
        }
        Tolerance atol = get(Options.ATOL);
        Tolerance rtol = get(Options.RTOL);
        for (int i = 0; i < Math.max(atol.size(), rtol.size()); i++) {
            if (atol.get(i) == 0 && rtol.get(i) == 0) {
                throw new IllegalArgumentException("Options 'atol' and 'rtol' are both 0 for component " + i);
            }
        }
    }

    public Map<String, Object> asMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Tolerance tolerance) {
                value = tolerance.size() == 1 ? (Object) tolerance.get(0) : tolerance.toArray();
            }
            map.put(solver.options.get(i).name(), value);
        }
        return Collections.unmodifiableMap(map);
    }
}
