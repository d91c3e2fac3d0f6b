package org.zerocross.runtime.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;

/**
 * Members given by parameter values and initial states. Each {@code vary} method adds an axis and returns a new sweep,
 * whose members are all combinations, with the last axis changing fastest. Combinations are never stored.
 *
 * <p>An unknown or repeated name, an empty axis, a row of the wrong length and a value that is not finite throw
 * {@link IllegalArgumentException} at once.
 */
public final class Sweep {
    private final Supplier<? extends Problem> model;
    private final Problem sample;
    private final List<Axis> axes;
    private final List<String> names;
    private final long size;

    /** An axis without names holds initial states. */
    private record Axis(List<String> names, long length, LongFunction<double[]> rows) {}

    private Sweep(Supplier<? extends Problem> model, Problem sample, List<Axis> axes, long size) {
        this.model = model;
        this.sample = sample;
        this.axes = axes;
        this.names = axes.stream().flatMap(axis -> axis.names().stream()).toList();
        this.size = size;
    }

    /** Returns a sweep of one member. The model must return a new problem on every call, from any thread. */
    public static Sweep of(Supplier<? extends Problem> model) {
        Problem sample = Checks.present(
                "The model's problem", Checks.present("model", model).get());
        if (sample == model.get()) {
            throw new IllegalArgumentException("The model must return a new problem on every call, as Ball::new does");
        }
        return new Sweep(model, sample, List.of(), 1);
    }

    /** Gives a parameter each of these values. */
    public Sweep vary(String name, double... values) {
        double[] copy = Checks.allFinite(name, values).clone();
        return with(new Axis(List.of(name), copy.length, i -> new double[] {copy[(int) i]}));
    }

    /** Gives several parameters the values of each row, in the order of the names. */
    public Sweep vary(List<String> parameters, List<double[]> rows) {
        if (Checks.present("parameters", parameters).isEmpty()) {
            throw new IllegalArgumentException("Name at least one parameter");
        }
        return with(table(List.copyOf(parameters), parameters.size(), rows));
    }

    /** Gives a parameter {@code count} evenly spaced values, both ends included. A count of 1 gives {@code from}. */
    public Sweep varyEvenly(String name, double from, double to, long count) {
        EvenSpacing spacing = new EvenSpacing(Checks.finite("from", from), Checks.finite("to", to), count);
        return with(new Axis(List.of(name), count, i -> new double[] {spacing.at(i)}));
    }

    /** Starts from each of these states, in place of the problem's own y0. */
    public Sweep varyInitialState(List<double[]> states) {
        if (axes.stream().anyMatch(axis -> axis.names().isEmpty())) {
            throw new IllegalArgumentException("The initial state is varied twice");
        }
        return with(table(List.of(), sample.getDimension(), states));
    }

    private static Axis table(List<String> names, int width, List<double[]> rows) {
        List<double[]> copy = new ArrayList<>(Checks.present("rows", rows).size());
        for (double[] row : rows) {
            String which = "Row " + copy.size();
            if (Checks.allFinite(which, row).length != width) {
                throw new IllegalArgumentException(which + " has " + row.length + " values, but needs " + width);
            }
            copy.add(row.clone());
        }
        return new Axis(names, copy.size(), i -> copy.get((int) i));
    }

    private Sweep with(Axis axis) {
        List<String> varied = new ArrayList<>(names);
        for (String name : axis.names()) {
            if (varied.contains(sample.getParameter(name).name())) {
                throw new IllegalArgumentException("Parameter '" + name + "' is varied twice");
            }
            varied.add(name);
        }
        if (axis.length() < 1) {
            String what = axis.names().isEmpty() ? "The initial state" : String.join(", ", axis.names());
            throw new IllegalArgumentException(what + " needs at least one value, but has " + axis.length());
        }
        if (axis.length() > Long.MAX_VALUE / size) {
            throw new IllegalArgumentException("The sweep has more than " + Long.MAX_VALUE + " members");
        }
        return new Sweep(
                model, sample, Stream.concat(axes.stream(), Stream.of(axis)).toList(), size * axis.length());
    }

    /** Returns the number of members. */
    public long size() {
        return size;
    }

    /** Returns the parameters that are varied, in the order given. */
    public List<String> names() {
        return names;
    }

    /** Returns a member's values of the parameters in {@link #names()}. */
    public double[] values(long index) {
        Objects.checkIndex(index, size);
        double[] values = new double[names.size()];
        int filled = 0;
        long stride = size;
        for (Axis axis : axes) {
            stride /= axis.length();
            int width = axis.names().size();
            System.arraycopy(axis.rows().apply(index / stride % axis.length()), 0, values, filled, width);
            filled += width;
        }
        return values;
    }

    Problem problem(Member member) {
        Problem problem = model.get();
        double[] values = values(member.index());
        for (int i = 0; i < values.length; i++) {
            problem.getParameter(names.get(i)).set(values[i]);
        }
        return problem;
    }

    void place(Member member, Solver solver) {
        double[] y0 = initialState(member.index());
        if (y0 != null) {
            solver.reInit(solver.t(), y0.clone(), null);
        }
    }

    private double @Nullable [] initialState(long index) {
        long stride = size;
        for (Axis axis : axes) {
            stride /= axis.length();
            if (axis.names().isEmpty()) {
                return axis.rows().apply(index / stride % axis.length());
            }
        }
        return null;
    }
}
