package org.zerocross.testmodels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.SolverState;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;

/** M y' = f from lambdas, with events. It can be posed with its mass matrix or as a residual. */
public final class Dae {
    /** The two kinds of problem. */
    public enum Form {
        MASS_MATRIX,
        RESIDUAL
    }

    /** Writes f. */
    @FunctionalInterface
    public interface Equations {
        void evaluate(double t, double[] y, boolean[] sw, double[] f);
    }

    /** An event function. */
    @FunctionalInterface
    public interface Guard {
        double at(double t, double[] y, boolean[] sw);
    }

    private final SparseMatrix mass;
    private final Equations equations;
    private final List<Guard> guards = new ArrayList<>();
    private final List<Consumer<SolverState>> actions = new ArrayList<>();
    private final TreeMap<Double, Consumer<SolverState>> schedule = new TreeMap<>();
    private double[] y0;
    private double[] yd0;
    private boolean[] sw0 = {};
    private int[] indices;
    private IntPredicate algebraic;
    private @Nullable Sparsity sparsity;

    public Dae(SparseMatrix mass, Equations equations) {
        this.mass = mass;
        this.equations = equations;
        y0 = new double[mass.size()];
        yd0 = new double[mass.size()];
        indices = new int[mass.size()];
        Arrays.fill(indices, 1);
        boolean[] differential = new boolean[mass.size()];
        for (int row = 0; row < mass.size(); row++) {
            Arrays.stream(mass.columns(row)).forEach(column -> differential[column] = true);
        }
        algebraic = component -> !differential[component];
    }

    /** The first equations give the derivatives of the first variables, and the rest are algebraic. */
    public static Dae semiExplicit(int differential, int algebraic, Equations equations) {
        SparseMatrix.Builder mass = SparseMatrix.builder(differential + algebraic);
        for (int i = 0; i < differential; i++) {
            mass.add(i, i, 1);
        }
        return new Dae(mass.build(), equations);
    }

    /** A pendulum of length 1, in x, y, u, v and the tension per length. It starts level and at rest. */
    public static Dae pendulum(int index) {
        Dae pendulum = semiExplicit(4, 1, (t, y, sw, f) -> {
            f[0] = y[2];
            f[1] = y[3];
            f[2] = -y[4] * y[0];
            f[3] = -y[4] * y[1] - 9.81;
            double radiusSquared = y[0] * y[0] + y[1] * y[1];
            f[4] = switch (index) {
                case 1 -> y[2] * y[2] + y[3] * y[3] - 9.81 * y[1] - y[4] * radiusSquared;
                case 2 -> y[0] * y[2] + y[1] * y[3];
                default -> radiusSquared - 1;
            };
        });
        int velocities = Math.max(1, index - 1);
        return pendulum.from(1, 0, 0, 0, 0).indices(1, 1, velocities, velocities, index);
    }

    public Dae from(double... y) {
        y0 = y.clone();
        return this;
    }

    public Dae guessing(double... yd) {
        yd0 = yd.clone();
        return this;
    }

    public Dae switches(boolean... sw) {
        sw0 = sw.clone();
        return this;
    }

    public Dae indices(int... ofVariables) {
        indices = ofVariables.clone();
        return this;
    }

    /** Has the residual declare these algebraic, in place of the variables whose column of M is zero. */
    public Dae declaring(IntPredicate isAlgebraic) {
        algebraic = isAlgebraic;
        return this;
    }

    public Dae sparse(Sparsity pattern) {
        sparsity = pattern;
        return this;
    }

    public Dae event(Guard guard, Consumer<SolverState> action) {
        guards.add(guard);
        actions.add(action);
        return this;
    }

    /** Adds a time event, for a forward run. */
    public Dae at(double t, Consumer<SolverState> action) {
        schedule.put(t, action);
        return this;
    }

    public static void flip(SolverState state) {
        state.sw()[0] = !state.sw()[0];
    }

    public Problem as(Form form) {
        return form == Form.MASS_MATRIX ? new WithMass() : new Residual();
    }

    private void evaluateGuards(double t, double[] y, boolean[] sw, double[] g) {
        Arrays.setAll(g, i -> guards.get(i).at(t, y, sw));
    }

    private OptionalDouble nextTime(double t) {
        Double next = schedule.higherKey(t);
        return next == null ? OptionalDouble.empty() : OptionalDouble.of(next);
    }

    private void respond(SolverState state, EventInfo event) {
        for (int i = 0; i < actions.size(); i++) {
            if (event.state(i) != 0) {
                actions.get(i).accept(state);
            }
        }
        if (event.isTimeEvent()) {
            schedule.getOrDefault(state.t(), none -> {}).accept(state);
        }
    }

    private final class WithMass extends ExplicitProblem {
        WithMass() {
            super(y0, 0, sw0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            equations.evaluate(t, y, sw, yd);
        }

        @Override
        public Optional<SparseMatrix> sparseMassMatrix() {
            return Optional.of(mass);
        }

        @Override
        public int differentiationIndex(int component) {
            return indices[component];
        }

        @Override
        public Optional<Sparsity> sparsity() {
            return Optional.ofNullable(sparsity);
        }

        @Override
        public int stateEventCount() {
            return guards.size();
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            evaluateGuards(t, y, sw, g);
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return nextTime(t);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            respond(state, event);
        }
    }

    private final class Residual extends ImplicitProblem {
        private final double[] product = new double[mass.size()];

        Residual() {
            super(y0, yd0, 0, sw0);
        }

        @Override
        public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
            equations.evaluate(t, y, sw, r);
            mass.multiply(yd, product);
            Arrays.setAll(r, i -> product[i] - r[i]);
        }

        @Override
        public boolean algebraic(int component) {
            return algebraic.test(component);
        }

        @Override
        public int differentiationIndex(int component) {
            return indices[component];
        }

        @Override
        public Optional<Sparsity> sparsity() {
            return Optional.ofNullable(sparsity);
        }

        @Override
        public int stateEventCount() {
            return guards.size();
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            evaluateGuards(t, y, sw, g);
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return nextTime(t);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            respond(state, event);
        }
    }
}
