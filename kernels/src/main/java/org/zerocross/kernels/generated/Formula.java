package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP2;

import java.util.function.BiConsumer;
import org.zerocross.kernels.step.ErrorWeights;

/**
 * What is computed for each component of a vector, apart from how the components are visited.
 *
 * @param size an estimate of the nodes that it has in HotSpot's graph of a loop
 * @param writer writes the code that pushes its value for one component
 */
record Formula(int size, BiConsumer<MethodCode, Index> writer) {
    /** Reading an element takes its address as well, where an operation is one node. */
    static final int ELEMENT = 4;

    private static final int OPERATIONS_OF_A_WEIGHT = 10;

    /** A component: an offset, to which the counter in a local variable is added unless that is {@link #NO_COUNTER}. */
    record Index(int counter, int offset) {
        static final int NO_COUNTER = -1;

        static Index of(int constant) {
            return new Index(NO_COUNTER, constant);
        }

        Index plus(int more) {
            return new Index(counter, offset + more);
        }
    }

    static Formula element(int array) {
        return new Formula(ELEMENT, (code, i) -> code.pushElement(array, i));
    }

    static Formula local(int slot) {
        return new Formula(0, (code, i) -> code.push(slot));
    }

    /** As {@link ErrorWeights#weight}. */
    static Formula weight(Formula atol, Formula rtol, Formula y, Formula yNew) {
        return new Formula(OPERATIONS_OF_A_WEIGHT + atol.size + rtol.size + y.size + yNew.size, (code, i) -> {
            code.push(atol, i).push(rtol, i).push(y, i).push(yNew, i);
            code.callStatic(ErrorWeights.class, "weight", "(DDDD)D");
        });
    }

    Formula plus(Formula other) {
        return combine(other, DADD);
    }

    Formula minus(Formula other) {
        return combine(other, DSUB);
    }

    Formula times(Formula other) {
        return combine(other, DMUL);
    }

    Formula squared() {
        return new Formula(size + 1, (code, i) -> code.push(this, i).op(DUP2).op(DMUL));
    }

    private Formula combine(Formula other, int opcode) {
        return new Formula(
                size + other.size + 1,
                (code, i) -> code.push(this, i).push(other, i).op(opcode));
    }
}
