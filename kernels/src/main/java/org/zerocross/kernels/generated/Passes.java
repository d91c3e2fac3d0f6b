package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.zerocross.kernels.generated.Formula.element;
import static org.zerocross.kernels.generated.Formula.local;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.kernels.generated.Formula.Index;
import org.zerocross.kernels.generated.KernelShape.Measure;
import org.zerocross.kernels.scheme.Combination;

/** Writes the passes over the vectors, with the operations of the loop kernel in the same order, in any layout. */
record Passes(KernelShape shape, Layout layout) {
    /** Sets one of the workspace's vectors to y plus h times the terms, of which the last is added after y. */
    void advance(MethodCode code, Combination terms, String target) {
        int out = code.vector(target);
        List<Formula> products = products(code, terms, true);
        Formula value = element(code.vector("y"));
        if (!products.isEmpty()) {
            Formula last = products.remove(products.size() - 1);
            if (!products.isEmpty()) {
                value = value.plus(
                        layout.makeRoom(code, sum(code, products, out), value.size() + last.size() + 2, out));
            }
            value = value.plus(last);
        }
        layout.store(code, out, value);
    }

    /** Pushes the squared norm of h times the terms, each component weighted by its tolerance. */
    void pushSquaredError(MethodCode code, Combination terms) {
        int scratch = code.vector("scratch");
        Formula weight = Formula.weight(
                tolerance(code, "atol"),
                tolerance(code, "rtol"),
                element(code.vector("y")),
                element(code.vector("yNew")));
        Formula error = layout.makeRoom(
                        code, sum(code, products(code, terms, true), scratch), weight.size() + 2, scratch)
                .times(weight);
        if (shape.measure() == Measure.CHOSEN_NORM) {
            layout.store(code, scratch, error);
            code.askWorkspace("squaredNormOfScratch");
        } else {
            pushTotal(code, layout.forAdding(code, error.squared()));
            code.pushConstant(1.0 / shape.dimension()).op(DMUL);
        }
    }

    private Formula tolerance(MethodCode code, String name) {
        return shape.measure() == Measure.UNIFORM_RMS
                ? local(code.pushInherited(name, double.class).keep())
                : element(code.inherited(name + "s", double[].class));
    }

    /** Pushes 0 if the new state is finite, and NaN if not. */
    void pushZeroIfFinite(MethodCode code) {
        Formula yNew = element(code.vector("yNew"));
        pushTotal(code, yNew.minus(yNew));
    }

    void computeCoefficient(MethodCode code, int power) {
        List<Formula> products = products(code, shape.scheme().dense[power], false);
        layout.storeCoefficient(code, power, sum(code, products, code.vector("scratch")));
    }

    /** Sets an array to y plus {@code elapsed} times the polynomial in x. */
    void interpolate(MethodCode code, int x, int elapsed, int out) {
        int degree = shape.scheme().dense.length - 1;
        Formula value = layout.coefficient(code, degree);
        for (int power = degree - 1; power >= -1; power--) {
            Formula addend = power >= 0 ? layout.coefficient(code, power) : element(code.vector("y"));
            value = layout.makeRoom(code, value, addend.size() + 2, out)
                    .times(local(power >= 0 ? x : elapsed))
                    .plus(addend);
        }
        layout.store(code, out, value);
    }

    private static List<Formula> products(MethodCode code, Combination terms, boolean timesH) {
        List<Formula> products = new ArrayList<>();
        for (int term = 0; term < terms.size(); term++) {
            code.pushConstant(terms.weights[term]);
            int weight = timesH ? code.push(MethodCode.H).op(DMUL).keep() : code.keep();
            products.add(local(weight).times(element(code.row("k", terms.stages[term]))));
        }
        return products;
    }

    /** Adds from left to right. The array may be used for the sum so far. */
    private Formula sum(MethodCode code, List<Formula> terms, int array) {
        if (terms.isEmpty()) {
            return local(code.pushConstant(0).keep());
        }
        Formula sum = terms.get(0);
        for (Formula term : terms.subList(1, terms.size())) {
            sum = layout.makeRoom(code, sum, term.size() + 1, array).plus(term);
        }
        return sum;
    }

    /** Adds the components into four totals in turn, and pushes (first + second) + (third + fourth). */
    private void pushTotal(MethodCode code, Formula formula) {
        int n = shape.dimension();
        int[] totals = new int[Math.min(4, n)];
        for (int i = 0; i < totals.length; i++) {
            totals[i] = code.push(formula, Index.of(i)).keep();
        }
        int rest = Math.max(4, n - n % 4);
        layout.everyFourth(code, 4, rest, first -> {
            for (int i = 0; i < 4; i++) {
                add(code, totals[i], formula, first.plus(i));
            }
        });
        for (int i = rest; i < n; i++) {
            add(code, totals[i % 4], formula, Index.of(i));
        }
        for (int i = 0; i < totals.length; i++) {
            code.push(totals[i]);
            if (i % 2 == 1) {
                code.op(DADD);
            }
        }
        if (totals.length > 2) {
            code.op(DADD);
        }
    }

    private static void add(MethodCode code, int total, Formula formula, Index component) {
        code.push(total).push(formula, component).op(DADD).keepIn(total);
    }
}
