package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.zerocross.kernels.scheme.Combination;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.ErrorWeights;
import org.zerocross.kernels.step.Kernel;

/** Writes the arithmetic of the loop kernel, operation for operation, as straight-line code for one dimension. */
public final class KernelGenerator {
    /** Half of what HotSpot lets a method grow to by inlining, which leaves room for the right-hand side. */
    private static final int METHOD_BUDGET = 4000;

    /** Values are stored in groups, since a store makes the compiler read every array again. */
    private static final int GROUP = 8;

    // The arguments of attempt and prepareInterpolant, and of interpolate.
    private static final int T = 1;
    private static final int H = 3;
    private static final int T_END = 5;
    private static final int INVERSE_HALF_STEP = 3;
    private static final int TIME = 5;
    private static final int OUT = 7;

    private record Piece(int bytes, Consumer<MethodCode> code) {}

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final KernelShape shape;
    private final Scheme scheme;
    private final int n;

    private KernelGenerator(KernelShape shape) {
        this.shape = shape;
        scheme = shape.scheme();
        n = shape.dimension();
    }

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
        Boilerplate.writeConstructors(writer);
        writeAttempt();
        writePrepareInterpolant();
        writeInterpolate();
        Boilerplate.writeInterpolateAll(writer);
        return writer.toByteArray();
    }

    private void writeAttempt() {
        List<Piece> pieces = new ArrayList<>();
        for (int stage = 1; stage < scheme.stages; stage++) {
            pieces.add(stage(stage, "yNew"));
        }
        if (!scheme.fsal) {
            pieces.add(new Piece(shape.bytes(scheme.solution.size()), code -> advance(code, scheme.solution, "yNew")));
        }
        if (!shape.adaptive()) {
            pieces.add(new Piece(shape.bytes(0), this::pushZeroIfFinite));
        } else if (scheme.errors.length == 1) {
            pieces.add(new Piece(shape.bytes(scheme.errors[0].size()), code -> pushError(code, scheme.errors[0])));
        } else {
            declareField("higher");
            pieces.add(new Piece(
                    shape.bytes(scheme.errors[0].size()),
                    code -> code.setField("higher", () -> pushError(code, scheme.errors[0]))));
            pieces.add(new Piece(shape.bytes(scheme.errors[1].size()), code -> {
                code.pushField("higher");
                pushError(code, scheme.errors[1]);
                code.callStatic(Kernel.class, "blend", "(DD)D");
            }));
        }
        writeInParts("attempt", "(DDD)D", pieces);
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
            Combination terms = scheme.dense[power];
            pieces.add(new Piece(shape.bytes(terms.size()), code -> {
                int[] weights = weights(code, terms, false);
                for (int i = 0; i < n; i++) {
                    int component = i;
                    declareField(coefficient(power, i));
                    code.setField(coefficient(power, i), () -> pushSum(code, terms, weights, terms.size(), component));
                }
            }));
        }
        writeInParts("prepareInterpolant", "(DDD)V", pieces);
    }

    private void writeInterpolate() {
        MethodCode code = new MethodCode(writer, "interpolate", "(DDD[D)V");
        int elapsed = code.push(TIME).push(T).op(DSUB).keep();
        int x = code.push(elapsed)
                .push(INVERSE_HALF_STEP)
                .op(DMUL)
                .pushConstant(1)
                .op(DSUB)
                .keep();
        storeAll(code, OUT, i -> {
            code.pushField(coefficient(scheme.dense.length - 1, i));
            for (int power = scheme.dense.length - 2; power >= 0; power--) {
                code.push(x).op(DMUL).pushField(coefficient(power, i)).op(DADD);
            }
            code.push(elapsed).op(DMUL).pushElement(code.vector("y"), i).op(DADD);
        });
        code.end();
    }

    /** Fills a method with pieces up to the budget, and has it end by calling another for the rest. */
    private void writeInParts(String name, String descriptor, List<Piece> pieces) {
        MethodCode code = new MethodCode(writer, name, descriptor);
        int used = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (used > 0 && used + piece.bytes() > METHOD_BUDGET) {
                code.continueIn(name + i);
                code = new MethodCode(writer, name + i, descriptor);
                used = 0;
            }
            piece.code().accept(code);
            used += piece.bytes();
        }
        code.end();
    }

    private Piece stage(int stage, String argument) {
        return new Piece(shape.bytes(scheme.rows[stage].size()), code -> {
            advance(code, scheme.rows[stage], argument);
            int time = scheme.nodes[stage] == 1
                    ? T_END
                    : code.push(T)
                            .pushConstant(scheme.nodes[stage])
                            .push(H)
                            .op(DMUL)
                            .op(DADD)
                            .keep();
            code.callRhs(shape.lambda(), time, code.vector(argument), code.slope(stage));
        });
    }

    private void advance(MethodCode code, Combination terms, String target) {
        int[] weights = weights(code, terms, true);
        int last = terms.size() - 1;
        storeAll(code, code.vector(target), i -> {
            code.pushElement(code.vector("y"), i);
            if (last > 0) {
                pushSum(code, terms, weights, last, i);
                code.op(DADD);
            }
            if (last >= 0) {
                code.push(weights[last])
                        .pushElement(code.slope(terms.stages[last]), i)
                        .op(DMUL)
                        .op(DADD);
            }
        });
    }

    private void pushError(MethodCode code, Combination terms) {
        int[] weights = weights(code, terms, true);
        int totals = Math.min(4, n);
        for (int total = 0; total < totals; total++) {
            for (int i = total; i < n; i += 4) {
                pushSum(code, terms, weights, terms.size(), i);
                code.pushElement(code.tolerances("atol"), i).pushElement(code.tolerances("rtol"), i);
                code.pushElement(code.vector("y"), i).pushElement(code.vector("yNew"), i);
                code.callStatic(ErrorWeights.class, "weight", "(DDDD)D")
                        .op(DMUL)
                        .square();
                if (i > total) {
                    code.op(DADD);
                }
            }
            if (total % 2 == 1) {
                code.op(DADD);
            }
        }
        if (totals > 2) {
            code.op(DADD);
        }
        code.pushConstant(1.0 / n).op(DMUL);
    }

    private void pushZeroIfFinite(MethodCode code) {
        code.pushConstant(0);
        for (int i = 0; i < n; i++) {
            int yNew = code.vector("yNew");
            code.pushElement(yNew, i).pushElement(yNew, i).op(DSUB).op(DADD);
        }
    }

    private static int[] weights(MethodCode code, Combination terms, boolean timesH) {
        int[] locals = new int[terms.size()];
        for (int term = 0; term < locals.length; term++) {
            code.pushConstant(terms.weights[term]);
            locals[term] = timesH ? code.push(H).op(DMUL).keep() : code.keep();
        }
        return locals;
    }

    private static void pushSum(MethodCode code, Combination terms, int[] weights, int count, int component) {
        if (count == 0) {
            code.pushConstant(0);
        }
        for (int term = 0; term < count; term++) {
            code.push(weights[term])
                    .pushElement(code.slope(terms.stages[term]), component)
                    .op(DMUL);
            if (term > 0) {
                code.op(DADD);
            }
        }
    }

    private void storeAll(MethodCode code, int array, IntConsumer pushComponent) {
        for (int first = 0; first < n; first += GROUP) {
            int end = Math.min(n, first + GROUP);
            for (int i = first; i < end; i++) {
                code.pushPlace(array, i);
                pushComponent.accept(i);
            }
            for (int i = first; i < end; i++) {
                code.store();
            }
        }
    }

    private void declareField(String name) {
        writer.visitField(ACC_PRIVATE, name, "D", null, null).visitEnd();
    }

    private static String coefficient(int power, int component) {
        return "q" + power + "_" + component;
    }
}
