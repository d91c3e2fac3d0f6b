package org.zerocross.kernels.generated;

import java.util.function.Consumer;
import org.zerocross.kernels.generated.Formula.Index;

/** How a kernel's code visits the components, and calls the model. Every {@code int} that names an array is a local variable's slot. */
sealed interface Layout permits UnrolledLayout, LoopLayout {
    /** A stretch of a method, with a bound on its bytecode. */
    record Piece(int bytes, Consumer<MethodCode> code) {}

    /** Returns the piece for a pass over the vectors that sums this many terms, and that may push a result. */
    Piece pass(int terms, boolean pushesResult, Consumer<MethodCode> body);

    void callRhs(MethodCode code, boolean lambda, int time, int argument, int result);

    /** Sets each element of the array to the formula's value. */
    void store(MethodCode code, int array, Formula formula);

    /** Returns the same values in a form to which a formula of the given size can be added. It may use the array. */
    Formula makeRoom(MethodCode code, Formula formula, int sizeToCome, int array);

    /** Returns the same values in the form in which they are best added up. It may use the scratch vector. */
    Formula forAdding(MethodCode code, Formula formula);

    /** Writes the body for every fourth component from {@code from} up to {@code to}. */
    void everyFourth(MethodCode code, int from, int to, Consumer<Index> body);

    void storeCoefficient(MethodCode code, int power, Formula formula);

    Formula coefficient(MethodCode code, int power);
}
