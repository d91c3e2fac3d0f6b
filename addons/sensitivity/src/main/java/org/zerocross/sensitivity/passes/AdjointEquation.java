package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Jacobian;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Vectors;

/**
 * λ' = -λ (df/dy) for the adjoint of the state, followed by μ' = -λ (df/dq) for those of the cells, times their scales.
 */
final class AdjointEquation extends LinearEquation {
    private final int n;
    private final double[] scales;

    /** The cells that exact products know nothing of. */
    private final List<Cell> fields;

    private final double[] weights;
    private final double[] byState;
    private final double[] byParameter;

    /** Whether the cells are the problem's parameters in their order, so that no gathering is needed. */
    private final boolean inOrder;

    AdjointEquation(VariedModel model, @Nullable ExactProduct exact, double[] scales) {
        super(model, exact, model.dimension + scales.length);
        this.scales = scales;
        n = model.dimension;
        fields = IntStream.range(0, places.length)
                .filter(cell -> places[cell] < 0)
                .mapToObj(model.cells::get)
                .toList();
        weights = new double[n];
        byState = new double[n];
        byParameter = new double[model.problem.getParameters().size()];
        inOrder = IntStream.range(0, places.length).allMatch(cell -> places[cell] == cell);
    }

    @Override
    void verify(ExactProduct product, ProductCheck check) {
        check.verify(this, "timesJacobian", (w, dy, dp) -> {
            apply(product, w);
            return Vectors.dot(byState, dy) + Vectors.dot(byParameter, dp);
        });
    }

    @Override
    public void rhs(double time, double[] adjoint, boolean[] unused, double[] rate) {
        if (moveTo(time) && exact == null) {
            // A solver survives a place that is missing, but this sum would silently lack its term.
            couplings = couplings.covering(differences::reach);
        }
        for (int i = 0; i < n; i++) {
            weights[i] = -adjoint[i];
        }
        if (exact != null) {
            multiply(exact, rate);
        } else {
            Arrays.fill(rate, 0, n, 0);
            differences.entries(couplings, (row, column, value) -> rate[column] += weights[row] * value);
        }
        forEachDifferencedCell(rate, (slope, cell) -> rate[n + cell] = scales[cell] * Vectors.dot(weights, slope));
    }

    private void apply(ExactProduct product, double[] w) {
        Arrays.fill(byState, 0);
        Arrays.fill(byParameter, 0);
        product.apply(t, y, sw, w, byState, byParameter);
    }

    private void multiply(ExactProduct product, double[] rate) {
        apply(product, weights);
        System.arraycopy(byState, 0, rate, 0, n);
        if (inOrder) {
            for (int cell = 0; cell < scales.length; cell++) {
                byParameter[cell] *= scales[cell];
            }
            System.arraycopy(byParameter, 0, rate, n, scales.length);
        } else {
            for (int cell = 0; cell < scales.length; cell++) {
                rate[n + cell] = places[cell] < 0 ? 0 : scales[cell] * byParameter[places[cell]];
            }
        }
    }

    /** Differences the cells that no exact product covers, and clears the rates of those that have no effect. */
    private void forEachDifferencedCell(double[] rate, ObjIntConsumer<double[]> action) {
        boolean withFields = !fields.isEmpty() && !differences.ignores(fields);
        if (exact != null && !withFields) {
            return;
        }
        for (int cell = 0; cell < scales.length; cell++) {
            if (places[cell] < 0 ? withFields : exact == null) {
                action.accept(differences.byCell(model.cells.get(cell)), cell);
            } else if (places[cell] < 0) {
                rate[n + cell] = 0;
            }
        }
    }

    /**
     * Supplies the matrix, whose columns for the cells are zero. Their rows are full, so a sparse matrix leaves them
     * out. Nothing depends on those integrals: Newton's iteration gets them one round later, and a Rosenbrock method
     * takes shorter steps.
     */
    @Override
    public boolean jacobian(double time, double[] adjoint, boolean[] unused, Jacobian jacobian) {
        moveTo(time);
        double[] rate = new double[getDimension()];
        boolean dense = known.isDense();
        if (exact == null) {
            differences.entries(known, (row, column, value) -> jacobian.set(column, row, -value));
        } else {
            matrix.entries(
                    column -> 1,
                    (group, v) -> {
                        Arrays.setAll(weights, i -> -v[i]);
                        multiply(exact, rate);
                        for (int row = n; dense && row < rate.length; row++) {
                            jacobian.set(row, group[0], rate[row]);
                        }
                        return rate;
                    },
                    jacobian);
        }
        if (dense) {
            forEachDifferencedCell(rate, (slope, cell) -> {
                for (int column = 0; column < n; column++) {
                    jacobian.set(n + cell, column, -scales[cell] * slope[column]);
                }
            });
        }
        return true;
    }

    @Override
    Couplings arrange(Couplings ofModel) {
        return ofModel.transposed();
    }

    @Override
    public String name() {
        return "the adjoint of " + model.problem.name();
    }

    @Override
    public String stateName(int component) {
        return "the adjoint of " + model.nameOf(component < n ? component : model.firstCellSlot() + component - n);
    }
}
