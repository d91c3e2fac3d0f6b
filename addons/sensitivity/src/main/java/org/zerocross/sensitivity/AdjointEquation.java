package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.zerocross.Jacobian;

/** λ' = -λ (df/dy) for the adjoint of the state, followed by μ' = -λ (df/dq) for those of the cells, times their scales. */
final class AdjointEquation extends LinearEquation {
    private final int n;
    private final double[] scales;
    private final List<Cell> fields;
    private final double[] weights;
    private final double[] byState;
    private final double[] byParameter;
    private final ProductCheck check;
    /** Whether the cells are the problem's parameters in their order, so that no gathering is needed. */
    private final boolean inOrder;

    AdjointEquation(Model model, double[] scales) {
        super(model, model.dimension + scales.length);
        this.scales = scales;
        n = model.dimension;
        fields = fields();
        weights = new double[n];
        byState = new double[n];
        byParameter = new double[model.problem.getParameters().size()];
        check = new ProductCheck(model);
        inOrder = IntStream.range(0, places.length).allMatch(cell -> places[cell] == cell);
    }

    void checkProducts(Segment segment, Window window) {
        if (model.problem instanceof VectorJacobianProduct exact) {
            check.verifyAdjoint(exact, segment, window);
        }
    }

    @Override
    public void rhs(double time, double[] adjoint, boolean[] unused, double[] rate) {
        moveTo(time);
        for (int i = 0; i < n; i++) {
            weights[i] = -adjoint[i];
        }
        if (model.problem instanceof VectorJacobianProduct exact) {
            multiply(exact, rate);
        } else {
            for (int i = 0; i < n; i++) {
                rate[i] = Vectors.dot(weights, differences.byState(i));
            }
        }
        forEachDifferencedCell(rate, (cell, slope) -> rate[n + cell] = scales[cell] * Vectors.dot(weights, slope));
    }

    private void multiply(VectorJacobianProduct exact, double[] rate) {
        Arrays.fill(byState, 0);
        Arrays.fill(byParameter, 0);
        exact.timesJacobian(t, y, sw, weights, byState, byParameter);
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

    @FunctionalInterface
    private interface CellSlope {
        void accept(int cell, double[] slope);
    }

    /** Differences the cells that no exact product covers, and clears the rates of those that have no effect. */
    private void forEachDifferencedCell(double[] rate, CellSlope action) {
        boolean exact = model.problem instanceof VectorJacobianProduct;
        boolean withFields = !fields.isEmpty() && !differences.ignores(fields);
        if (exact && !withFields) {
            return;
        }
        for (int cell = 0; cell < scales.length; cell++) {
            if (places[cell] < 0 ? withFields : !exact) {
                action.accept(cell, differences.byCell(model.cells().get(cell)));
            } else if (places[cell] < 0) {
                rate[n + cell] = 0;
            }
        }
    }

    /** Supplies the matrix, whose columns for the cells are zero. */
    @Override
    public boolean jacobian(double time, double[] adjoint, boolean[] unused, Jacobian jacobian) {
        moveTo(time);
        double[] column = new double[getDimension()];
        for (int j = 0; j < n; j++) {
            if (model.problem instanceof VectorJacobianProduct exact) {
                Arrays.fill(weights, 0);
                weights[j] = -1;
                multiply(exact, column);
                for (int row = 0; row < column.length; row++) {
                    jacobian.set(row, j, column[row]);
                }
            } else {
                setRow(jacobian, j, -1, differences.byState(j));
            }
        }
        forEachDifferencedCell(column, (cell, slope) -> setRow(jacobian, n + cell, -scales[cell], slope));
        return true;
    }

    private static void setRow(Jacobian jacobian, int row, double factor, double[] values) {
        for (int column = 0; column < values.length; column++) {
            jacobian.set(row, column, factor * values[column]);
        }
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
