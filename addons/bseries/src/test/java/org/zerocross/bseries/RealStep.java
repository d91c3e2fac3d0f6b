package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

/** Measures a solver by one step of size 1, with no look at its coefficients. */
final class RealStep {
    private RealStep() {}

    /** Returns the factor by which the step multiplies the solution of y' = lambda y. */
    static double growth(String solver, double lambda) {
        return step(solver, ExplicitProblem.of((t, y, yd) -> yd[0] = lambda * y[0], new double[] {1}, 0))
                .y()[0];
    }

    /** Returns the B-series coefficients through an order: of the step if s is 1, and otherwise of its interpolant. */
    static ToDoubleFunction<RootedTree> series(String solver, int order, double s) {
        double[] state = step(solver, new TreeSystem(order)).interpolate(s);
        return tree -> state[Trees.ROOTED.index(tree) - 1];
    }

    private static Solver step(String name, ExplicitProblem problem) {
        Solver solver = Solvers.create(name, problem);
        solver.set(Options.H, 1.0);
        if (solver.getSupports().get("stiff")) {
            solver.set(Options.RTOL, 1e-12);
            solver.set(Options.ATOL, 1e-12);
        }
        assertThat(solver.simulate(1).statistics().get("nsteps")).isOne();
        return solver;
    }

    /** Butcher's system: a component for each tree, which starts at 0 and whose slope is the product of its children. */
    private static final class TreeSystem extends ExplicitProblem {
        private final List<int[]> children;

        TreeSystem(int order) {
            super(new double[Trees.ROOTED.countBelow(order + 1).intValueExact()], 0);
            children = IntStream.rangeClosed(1, getDimension())
                    .mapToObj(index -> Trees.ROOTED.withIndex(index).children().stream()
                            .mapToInt(child -> Trees.ROOTED.index(child) - 1)
                            .toArray())
                    .toList();
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            for (int i = 0; i < y.length; i++) {
                yd[i] = 1;
                for (int child : children.get(i)) {
                    yd[i] *= y[child];
                }
            }
        }

        /** Gives the Jacobian at the start, where every product of two or more children is flat. */
        @Override
        public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
            for (int i = 0; i < y.length; i++) {
                if (children.get(i).length == 1) {
                    jacobian.set(i, children.get(i)[0], 1);
                }
            }
            return t == 0;
        }
    }
}
