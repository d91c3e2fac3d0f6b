package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Jacobian;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Vectors;

/** s' = (df/dy) s + (df/dq) dq, for the derivative s of the state in one direction, in which the cells q move by dq. */
final class TangentEquation extends LinearEquation {
    private final int n;
    private final double[] parameterDirection;
    private final double[] noParameters;

    private double[] direction = {};
    /** The cells that move, and that need finite differences. */
    private int[] differenced = {};

    private List<Cell> differencedCells = List.of();

    TangentEquation(VariedModel model, @Nullable ExactProduct exact) {
        super(model, exact, model.dimension);
        n = model.dimension;
        parameterDirection = new double[model.problem.getParameters().size()];
        noParameters = parameterDirection.clone();
    }

    /** Takes the cells' movement from a tangent. */
    void setDirection(double[] tangent) {
        direction = Arrays.copyOfRange(tangent, model.firstCellSlot(), tangent.length);

        differenced = IntStream.range(0, direction.length)
                .filter(cell -> direction[cell] != 0 && !(exact != null && places[cell] >= 0))
                .toArray();
        differencedCells = Arrays.stream(differenced).mapToObj(model.cells::get).toList();
        for (int cell = 0; cell < direction.length; cell++) {
            if (places[cell] >= 0) {
                parameterDirection[places[cell]] = direction[cell];
            }
        }
    }

    @Override
    void verify(ExactProduct product, ProductCheck check) {
        check.verify(this, "jacobianTimes", (w, dy, dp) -> {
            double[] slope = new double[n];
            product.apply(t, y, sw, dy, dp, slope);
            return Vectors.dot(w, slope);
        });
    }

    @Override
    public void rhs(double time, double[] s, boolean[] unused, double[] sd) {
        moveTo(time);
        product(s, parameterDirection, sd);
        if (differenced.length > 2 && differences.ignores(differencedCells)) {
            return;
        }
        for (int cell : differenced) {
            Vectors.add(sd, direction[cell], differences.byCell(model.cells.get(cell)));
        }
    }

    private void product(double[] s, double[] parameters, double[] product) {
        Arrays.fill(product, 0);
        if (exact != null) {
            exact.apply(t, y, sw, s, parameters, product);
        } else {
            differences.addAlong(s, product);
        }
    }

    /** Supplies the matrix, since a stiff solver's differences of differences would be mostly noise. */
    @Override
    public boolean jacobian(double time, double[] s, boolean[] unused, Jacobian jacobian) {
        moveTo(time);
        // A detected pattern may lack some of the model's own entries, and the solver would refuse them.
        Jacobian withinPattern = (row, column, value) -> {
            if (known.has(row, column)) {
                jacobian.set(row, column, value);
            }
        };
        if (model.problem.jacobian(t, y, sw, withinPattern)) {
            return true;
        }
        if (exact == null) {
            differences.entries(known, jacobian);
        } else {
            double[] sum = new double[n];
            matrix.entries(
                    column -> 1,
                    (group, v) -> {
                        product(v, noParameters, sum);
                        return sum;
                    },
                    jacobian);
        }
        return true;
    }

    @Override
    Couplings arrange(Couplings ofModel) {
        return ofModel;
    }

    @Override
    public String name() {
        return "the sensitivities of " + model.problem.name();
    }

    @Override
    public String stateName(int component) {
        return "the sensitivity of " + model.problem.stateName(component);
    }
}
