package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.DASTORE;

import java.util.function.Consumer;
import org.zerocross.kernels.generated.Formula.Index;

/** Loops of constant length in the shape that HotSpot vectorises, each pass in a method of its own. */
final class LoopLayout implements Layout {
    /** That of a vector plus five weighted ones. HotSpot does not unroll a larger loop, and so does not vectorise it. */
    private static final int LARGEST_FORMULA = 34;

    private static final int BYTES_OF_A_CALL = 10;

    private final int dimension;
    private int passes;

    LoopLayout(int dimension) {
        this.dimension = dimension;
    }

    /** Were all loops in one method, HotSpot would compile that anew for each loop in which it found itself. */
    @Override
    public Piece pass(int terms, boolean pushesResult, Consumer<MethodCode> body) {
        return new Piece(BYTES_OF_A_CALL, caller -> {
            MethodCode pass = caller.callNew("pass" + passes++, pushesResult);
            body.accept(pass);
            pass.end();
        });
    }

    @Override
    public void store(MethodCode code, int array, Formula formula) {
        code.loop(
                0,
                () -> code.pushInt(dimension),
                1,
                i -> code.pushPlace(array, i).push(formula, i).op(DASTORE));
    }

    @Override
    public Formula makeRoom(MethodCode code, Formula formula, int sizeToCome, int array) {
        return formula.size() + sizeToCome <= LARGEST_FORMULA ? formula : stored(code, formula, array);
    }

    /** HotSpot vectorises no loop that adds into several totals, so that loop should do nothing else. */
    @Override
    public Formula forAdding(MethodCode code, Formula formula) {
        return stored(code, formula, code.vector("scratch"));
    }

    private Formula stored(MethodCode code, Formula formula, int array) {
        store(code, array, formula);
        return Formula.element(array);
    }

    @Override
    public void everyFourth(MethodCode code, int from, int to, Consumer<Index> body) {
        code.loop(from, () -> code.pushInt(to), 4, body);
    }

    @Override
    public void storeCoefficient(MethodCode code, int power, Formula formula) {
        store(code, code.row("coefficients", power), formula);
    }

    @Override
    public Formula coefficient(MethodCode code, int power) {
        return Formula.element(code.row("coefficients", power));
    }
}
