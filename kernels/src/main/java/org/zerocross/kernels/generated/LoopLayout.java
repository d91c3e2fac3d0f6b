package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.DASTORE;

import java.util.function.Consumer;
import org.zerocross.kernels.generated.Formula.Index;

/** Loops of constant length in the shape that HotSpot vectorises, each pass in a method of its own. */
final class LoopLayout implements Layout {
    /** That of a vector plus five weighted ones. HotSpot does not unroll a larger loop, and so does not vectorise it. */
    private static final int LARGEST_FORMULA = 34;

    private static final int BYTES_OF_A_CALL = 10;

    // The arguments of the method that calls the model.
    private static final String SLOPE = "(D[D[D)V";
    private static final int TIME = 1;
    private static final int ARGUMENT = 3;
    private static final int RESULT = 4;

    private final int dimension;
    private int passes;
    private boolean hasSlopeMethod;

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

    /**
     * A model of this size has loops of its own. A copy of them at every stage is no faster, and takes half as long again
     * to compile, so all stages call one method that is never inlined.
     */
    @Override
    public void callRhs(MethodCode code, boolean lambda, int time, int argument, int result) {
        code.pushThis().push(time).pushReference(argument).pushReference(result).callOwn("slope", SLOPE);
        if (!hasSlopeMethod) {
            hasSlopeMethod = true;
            MethodCode slope = code.newMethod("slope", SLOPE);
            slope.callRhs(lambda, TIME, ARGUMENT, RESULT);
            slope.neverInlined().end();
        }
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
