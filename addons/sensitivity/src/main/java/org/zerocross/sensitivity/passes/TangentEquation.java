package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Band;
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
            double[] slope = differences.byCell(model.cells.get(cell));
            for (int i = 0; i < n; i++) {
                sd[i] += direction[cell] * slope[i];
            }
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
        if (model.problem.jacobian(t, y, sw, jacobian)) {
            return true;
        }
        Band band = band().orElse(new Band(n, n));
        int lower = Math.min(n, band.lower());
        int upper = Math.min(n, band.upper());
        int width = Math.min(n, lower + upper + 1);
        double[] sum = new double[n];
        for (int first = 0; first < width; first++) {
            // Columns a band's width apart share no row.
            double[] comb = new double[n];
            for (int column = first; column < n; column += width) {
                comb[column] = 1;
            }
            product(comb, noParameters, sum);
            for (int column = first; column < n; column += width) {
                for (int row = Math.max(0, column - upper); row < Math.min(n, column + lower + 1); row++) {
                    jacobian.set(row, column, sum[row]);
                }
            }
        }
        return true;
    }

    @Override
    public Optional<Band> band() {
        return model.problem.band();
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
