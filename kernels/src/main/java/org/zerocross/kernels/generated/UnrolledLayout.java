package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.DASTORE;

import java.util.function.Consumer;
import org.zerocross.kernels.generated.Formula.Index;

/** Straight-line code, for a system so small that setting up a loop would take longer than its arithmetic. */
record UnrolledLayout(int dimension) implements Layout {
    @Override
    public Piece pass(int terms, boolean pushesResult, Consumer<MethodCode> body) {
        return new Piece(dimension * (9 * terms + 40) + 20 * terms, body);
    }

    /** At each stage's own call site HotSpot inlines the model, and hands it the numbers in registers. */
    @Override
    public void callRhs(MethodCode code, boolean lambda, int time, int argument, int result) {
        code.callRhs(lambda, time, argument, result);
    }

    /** All values are computed before any is stored, since a store makes the compiler read every array again. */
    @Override
    public void store(MethodCode code, int array, Formula formula) {
        for (int i = 0; i < dimension; i++) {
            code.pushPlace(array, Index.of(i)).push(formula, Index.of(i));
        }
        for (int i = 0; i < dimension; i++) {
            code.op(DASTORE);
        }
    }

    @Override
    public Formula makeRoom(MethodCode code, Formula formula, int sizeToCome, int array) {
        return formula;
    }

    @Override
    public Formula forAdding(MethodCode code, Formula formula) {
        return formula;
    }

    @Override
    public void everyFourth(MethodCode code, int from, int to, Consumer<Index> body) {
        for (int i = from; i < to; i += 4) {
            body.accept(Index.of(i));
        }
    }

    /** Fields need no bounds checks, which counts where events sample the interpolant in every step. */
    @Override
    public void storeCoefficient(MethodCode code, int power, Formula formula) {
        for (int i = 0; i < dimension; i++) {
            Index component = Index.of(i);
            code.setNewField(field(power, component), () -> code.push(formula, component));
        }
    }

    @Override
    public Formula coefficient(MethodCode code, int power) {
        return new Formula(Formula.ELEMENT, (method, i) -> method.pushField(field(power, i)));
    }

    private static String field(int power, Index component) {
        return "q" + power + "_" + component.offset();
    }
}
