package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.zerocross.ExplicitProblem;
import org.zerocross.Rhs;
import org.zerocross.kernels.generated.Formula.Index;
import org.zerocross.kernels.step.Workspace;
import org.zerocross.spi.StepContext;

/** The few instructions that a kernel is made of. Every {@code int} that names a value is a local variable's slot. */
final class MethodCode {
    static final String BASE = Type.getInternalName(GeneratedKernel.class);
    static final String SELF = BASE + "$Generated";

    // The arguments of the methods that work on a step.
    static final int T = 1;
    static final int H = 3;
    static final int T_END = 5;

    /** In bytes. HotSpot inlines no longer method. */
    private static final int LARGEST_INLINED = 325;

    private static final String WORKSPACE = Type.getInternalName(Workspace.class);

    private final ClassWriter writer;
    private final MethodVisitor method;
    private final String descriptor;
    private final Map<String, Integer> references = new HashMap<>();
    private int nextSlot;

    MethodCode(ClassWriter writer, String name, String descriptor) {
        this.writer = writer;
        this.descriptor = descriptor;
        method = writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
        nextSlot = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    }

    /** Returns the descriptor of a method that takes {@link #T}, {@link #H} and {@link #T_END}. */
    static String onAStep(boolean returnsNumber) {
        return returnsNumber ? "(DDD)D" : "(DDD)V";
    }

    /** Writes the constructor, and {@link GeneratedKernel#blank}. */
    static void writeConstructors(ClassWriter writer) {
        MethodCode constructor = new MethodCode(writer, "<init>", "()V").pushThis();
        constructor.method.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.end();
        MethodCode blank = new MethodCode(writer, "blank", "()L" + BASE + ";");
        blank.method.visitTypeInsn(NEW, SELF);
        blank.op(DUP).method.visitMethodInsn(INVOKESPECIAL, SELF, "<init>", "()V", false);
        blank.end();
    }

    /** Returns the slot of one of the workspace's vectors. */
    int vector(String name) {
        return reference(name, () -> pushFromWorkspace(name, "[D"));
    }

    /** Returns the slot of a vector in one of the workspace's lists of them. */
    int row(String name, int index) {
        return reference(
                name + index,
                () -> pushFromWorkspace(name, "[[D").pushInt(index).op(AALOAD));
    }

    /** Returns the slot of a reference that a field of {@link GeneratedKernel} holds. */
    int inherited(String name, Class<?> type) {
        return reference(name, () -> pushInherited(name, type));
    }

    /** Loads a reference on first use. That use comes before all others, as long as it is not inside a loop. */
    private int reference(String key, Runnable pushReference) {
        return references.computeIfAbsent(key, absent -> {
            pushReference.run();
            method.visitVarInsn(ASTORE, nextSlot);
            return nextSlot++;
        });
    }

    private MethodCode pushFromWorkspace(String name, String type) {
        pushInherited("workspace", Workspace.class);
        method.visitFieldInsn(GETFIELD, WORKSPACE, name, type);
        return this;
    }

    MethodCode pushInherited(String name, Class<?> type) {
        pushThis().method.visitFieldInsn(GETFIELD, BASE, name, Type.getDescriptor(type));
        return this;
    }

    MethodCode pushThis() {
        return pushReference(0);
    }

    MethodCode pushReference(int slot) {
        method.visitVarInsn(ALOAD, slot);
        return this;
    }

    MethodCode push(int slot) {
        method.visitVarInsn(DLOAD, slot);
        return this;
    }

    MethodCode push(Formula formula, Index component) {
        formula.writer().accept(this, component);
        return this;
    }

    MethodCode pushConstant(double value) {
        method.visitLdcInsn(value);
        return this;
    }

    MethodCode pushInt(int value) {
        method.visitIntInsn(SIPUSH, value);
        return this;
    }

    MethodCode pushElement(int array, Index index) {
        return pushPlace(array, index).op(DALOAD);
    }

    /** Pushes an array and an index into it. */
    MethodCode pushPlace(int array, Index index) {
        pushReference(array);
        if (index.counter() == Index.NO_COUNTER) {
            return pushInt(index.offset());
        }
        method.visitVarInsn(ILOAD, index.counter());
        return index.offset() == 0 ? this : pushInt(index.offset()).op(IADD);
    }

    MethodCode pushField(String name) {
        pushThis().method.visitFieldInsn(GETFIELD, SELF, name, "D");
        return this;
    }

    /** Declares a field for a number, and sets it to the one that is pushed. */
    void setNewField(String name, Runnable pushValue) {
        writer.visitField(ACC_PRIVATE, name, "D", null, null).visitEnd();
        pushThis();
        pushValue.run();
        method.visitFieldInsn(PUTFIELD, SELF, name, "D");
    }

    /** Pops a number into a new slot. */
    int keep() {
        nextSlot += 2;
        keepIn(nextSlot - 2);
        return nextSlot - 2;
    }

    void keepIn(int slot) {
        method.visitVarInsn(DSTORE, slot);
    }

    MethodCode op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    /** Writes a counted loop. */
    void loop(int from, Runnable pushEnd, int stride, Consumer<Index> body) {
        int counter = nextSlot++;
        Label test = new Label();
        Label done = new Label();
        pushInt(from).method.visitVarInsn(ISTORE, counter);
        method.visitLabel(test);
        method.visitVarInsn(ILOAD, counter);
        pushEnd.run();
        method.visitJumpInsn(IF_ICMPGE, done);
        body.accept(new Index(counter, 0));
        method.visitIincInsn(counter, stride);
        method.visitJumpInsn(GOTO, test);
        method.visitLabel(done);
    }

    void callStatic(Class<?> owner, String name, String signature) {
        method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, signature, false);
    }

    void callOwn(String name, String signature) {
        method.visitMethodInsn(INVOKEVIRTUAL, SELF, name, signature, false);
    }

    /** Calls a method of the workspace that takes nothing and returns a number. */
    void askWorkspace(String name) {
        pushInherited("workspace", Workspace.class);
        method.visitMethodInsn(INVOKEVIRTUAL, WORKSPACE, name, "()D", false);
    }

    /** Hands the step's three numbers to a new method, and returns that method for its code to be written. */
    MethodCode callNew(String name, boolean returnsNumber) {
        String signature = onAStep(returnsNumber);
        pushThis().push(T).push(H).push(T_END).callOwn(name, signature);
        return newMethod(name, signature);
    }

    MethodCode newMethod(String name, String signature) {
        return new MethodCode(writer, name, signature);
    }

    void callRhs(boolean lambda, int time, int argument, int result) {
        String type = Type.getInternalName(lambda ? Rhs.class : ExplicitProblem.class);
        int model = reference(
                "model", () -> pushInherited("model", Object.class).method.visitTypeInsn(CHECKCAST, type));
        pushReference(model)
                .pushReference(inherited("context", StepContext.class))
                .push(time);
        method.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(StepContext.class), "beforeRhs", "(D)D", true);
        pushReference(argument);
        if (lambda) {
            pushReference(result);
            method.visitMethodInsn(INVOKEINTERFACE, type, "evaluate", "(D[D[D)V", true);
        } else {
            pushReference(inherited("switches", boolean[].class)).pushReference(result);
            method.visitMethodInsn(INVOKEVIRTUAL, type, "rhs", "(D[D[Z[D)V", false);
        }
    }

    /** Pads the method, as there is no other way to tell HotSpot so. */
    MethodCode neverInlined() {
        for (int i = 0; i < LARGEST_INLINED; i++) {
            op(NOP);
        }
        return this;
    }

    void end() {
        op(Type.getReturnType(descriptor).getOpcode(IRETURN));
        method.visitMaxs(0, 0);
    }
}
