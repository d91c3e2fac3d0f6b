package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.V17;
import static org.zerocross.kernels.generated.MethodCode.H;
import static org.zerocross.kernels.generated.MethodCode.T;
import static org.zerocross.kernels.generated.MethodCode.T_END;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.zerocross.kernels.generated.KernelShape.Measure;
import org.zerocross.kernels.generated.Layout.Piece;
import org.zerocross.kernels.scheme.Combination;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Kernel;

/** Writes a kernel's class: the order of a step's passes, and the calls of the right-hand side between them. */
public final class KernelGenerator {
    /** Up to here straight-line code is as fast as vectorised loops, whose fixed cost is that of so many components. */
    static final int LARGEST_UNROLLED = 7;

    /** Half of what HotSpot lets a method grow to by inlining, which leaves room for the right-hand side. */
    private static final int METHOD_BUDGET = 4000;

    private static final int BYTES_AROUND_A_CALL = 60;

    // The arguments of interpolate and interpolateAll, after T.
    private static final int INVERSE_HALF_STEP = 3;
    private static final int TIME = 5;
    private static final int OUT = 7;
    private static final int TIMES = 5;
    private static final int ROWS = 6;

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final KernelShape shape;
    private final Scheme scheme;
    private final Layout layout;
    private final Passes passes;

    private KernelGenerator(KernelShape shape) {
        this.shape = shape;
        scheme = shape.scheme();
        int n = shape.dimension();
        layout = n <= LARGEST_UNROLLED ? new UnrolledLayout(n) : new LoopLayout(n);
        passes = new Passes(shape, layout);
    }

    /** Returns the prototype of a new hidden class. */
    public static GeneratedKernel generate(KernelShape shape) {
        byte[] bytes = new KernelGenerator(shape).write();
        try {
            Class<?> hidden =
                    MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
            return (GeneratedKernel) hidden.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A generated kernel could not be loaded", e);
        }
    }

    private byte[] write() {
        writer.visit(V17, ACC_FINAL | ACC_SUPER, MethodCode.SELF, null, MethodCode.BASE, null);
        MethodCode.writeConstructors(writer);
        writeAttempt();
        writePrepareInterpolant();
        writeInterpolate();
        writeInterpolateAll();
        return writer.toByteArray();
    }

    private void writeAttempt() {
        List<Piece> pieces = new ArrayList<>();
        for (int stage = 1; stage < scheme.stages; stage++) {
            pieces.add(stage(stage, "yNew"));
        }
        if (!scheme.fsal) {
            pieces.add(advance(scheme.solution, "yNew"));
        }
        if (shape.measure() == Measure.NONE) {
            pieces.add(layout.pass(0, true, passes::pushZeroIfFinite));
        } else if (scheme.errors.length == 1) {
            pieces.add(squaredError(scheme.errors[0]));
        } else {
            pieces.add(blend(squaredError(scheme.errors[0]), squaredError(scheme.errors[1])));
        }
        writeInParts("attempt", true, pieces);
    }

    private Piece stage(int stage, String argument) {
        Piece advance = advance(scheme.rows[stage], argument);
        return new Piece(advance.bytes() + BYTES_AROUND_A_CALL, code -> {
            advance.code().accept(code);
            double node = scheme.nodes[stage];
            int time = node == 1
                    ? T_END
                    : code.push(T).pushConstant(node).push(H).op(DMUL).op(DADD).keep();
            layout.callRhs(code, shape.lambda(), time, code.vector(argument), code.row("k", stage));
        });
    }

    private Piece advance(Combination terms, String target) {
        return layout.pass(terms.size(), false, code -> passes.advance(code, terms, target));
    }

    private Piece squaredError(Combination terms) {
        return layout.pass(terms.size(), true, code -> passes.pushSquaredError(code, terms));
    }

    /** In one method the two estimates share their weights. */
    private static Piece blend(Piece higher, Piece lower) {
        return new Piece(higher.bytes() + lower.bytes(), code -> {
            higher.code().accept(code);
            lower.code().accept(code);
            code.callStatic(Kernel.class, "blend", "(DD)D");
        });
    }

    private void writePrepareInterpolant() {
        List<Piece> pieces = new ArrayList<>();
        for (int stage = scheme.stages; stage < scheme.rows.length; stage++) {
            if (scheme.isExtra(stage)) {
                pieces.add(stage(stage, "scratch"));
            }
        }
        for (int j = 0; j < scheme.dense.length; j++) {
            int power = j;
            pieces.add(layout.pass(scheme.dense[power].size(), false, code -> passes.computeCoefficient(code, power)));
        }
        writeInParts("prepareInterpolant", false, pieces);
    }

    /** Fills a method with pieces up to the budget, and has it end by calling another for the rest. */
    private void writeInParts(String name, boolean returnsNumber, List<Piece> pieces) {
        MethodCode code = entry(name, MethodCode.onAStep(returnsNumber));
        int used = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (used > 0 && used + piece.bytes() > METHOD_BUDGET) {
                MethodCode rest = code.callNew(name + i, returnsNumber);
                code.end();
                code = rest;
                used = 0;
            }
            piece.code().accept(code);
            used += piece.bytes();
        }
        code.end();
    }

    /**
     * Begins a method that shared code calls. Were it inlined there, HotSpot would compile it again with each caller,
     * and throw all that away when the program turned to its next model.
     */
    private MethodCode entry(String name, String descriptor) {
        return new MethodCode(writer, name, descriptor).neverInlined();
    }

    private void writeInterpolate() {
        MethodCode code = new MethodCode(writer, "interpolate", "(DDD[D)V");
        // Straight-line code is short, and gains from being inlined into interpolateAll.
        if (layout instanceof LoopLayout) {
            code.neverInlined();
        }
        int elapsed = code.push(TIME).push(T).op(DSUB).keep();
        code.push(elapsed).push(INVERSE_HALF_STEP).op(DMUL);
        passes.interpolate(code, code.pushConstant(1).op(DSUB).keep(), elapsed, OUT);
        code.end();
    }

    private void writeInterpolateAll() {
        MethodCode code = entry("interpolateAll", "(DD[D[[D)V");
        code.loop(0, () -> code.pushReference(TIMES).op(ARRAYLENGTH), 1, i -> {
            code.pushThis().push(T).push(INVERSE_HALF_STEP).pushElement(TIMES, i);
            code.pushPlace(ROWS, i).op(AALOAD).callOwn("interpolate", "(DDD[D)V");
        });
        code.end();
    }
}
