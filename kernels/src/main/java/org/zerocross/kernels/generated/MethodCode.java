package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.zerocross.ExplicitProblem;
import org.zerocross.Rhs;
import org.zerocross.kernels.step.Workspace;
import org.zerocross.spi.StepContext;

/** The few instructions that a kernel is made of. Every {@code int} that names a value is a local variable's slot. */
final class MethodCode {
    static final String BASE = Type.getInternalName(GeneratedKernel.class);
    static final String SELF = BASE + "$Generated";

    private final MethodVisitor method;
    private final String descriptor;
    private final Map<String, Integer> arrays = new HashMap<>();
    private int nextSlot;

    MethodCode(ClassWriter writer, String name, String descriptor) {
        this.descriptor = descriptor;
        method = writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
        nextSlot = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    }

    /** Returns the slot of one of the workspace's vectors. */
    int vector(String name) {
        return array(name, () -> pushFromWorkspace(name, "[D"));
    }

    int slope(int stage) {
        return array("k" + stage, () -> {
            pushFromWorkspace("k", "[[D");
            method.visitIntInsn(SIPUSH, stage);
            method.visitInsn(AALOAD);
        });
    }

    int tolerances(String name) {
        return array(name, () -> pushInherited(name, double[].class));
    }

    /** Loads an array on first use. The code has no branches, so that use comes before all others. */
    private int array(String key, Runnable pushArray) {
        return arrays.computeIfAbsent(key, absent -> {
            pushArray.run();
            method.visitVarInsn(ASTORE, nextSlot);
            return nextSlot++;
        });
    }

    private void pushFromWorkspace(String name, String type) {
        pushInherited("workspace", Workspace.class);
        method.visitFieldInsn(GETFIELD, Type.getInternalName(Workspace.class), name, type);
    }

    private void pushInherited(String name, Class<?> type) {
        method.visitVarInsn(ALOAD, 0);
        method.visitFieldInsn(GETFIELD, BASE, name, Type.getDescriptor(type));
    }

    MethodCode push(int slot) {
        method.visitVarInsn(DLOAD, slot);
        return this;
    }

    MethodCode pushConstant(double value) {
        method.visitLdcInsn(value);
        return this;
    }

    MethodCode pushElement(int array, int index) {
        pushPlace(array, index);
        return op(DALOAD);
    }

    /** Pushes where a later {@link #store} puts its value. */
    void pushPlace(int array, int index) {
        method.visitVarInsn(ALOAD, array);
        method.visitIntInsn(BIPUSH, index);
    }

    void store() {
        op(DASTORE);
    }

    MethodCode pushField(String name) {
        method.visitVarInsn(ALOAD, 0);
        method.visitFieldInsn(GETFIELD, SELF, name, "D");
        return this;
    }

    void setField(String name, Runnable pushValue) {
        method.visitVarInsn(ALOAD, 0);
        pushValue.run();
        method.visitFieldInsn(PUTFIELD, SELF, name, "D");
    }

    /** Pops a number into a new slot. */
    int keep() {
        method.visitVarInsn(DSTORE, nextSlot);
        nextSlot += 2;
        return nextSlot - 2;
    }

    MethodCode op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    void square() {
        op(DUP2).op(DMUL);
    }

    MethodCode callStatic(Class<?> owner, String name, String signature) {
        method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, signature, owner.isInterface());
        return this;
    }

    void callRhs(boolean lambda, int time, int argument, int result) {
        String receiver = Type.getInternalName(lambda ? Rhs.class : ExplicitProblem.class);
        pushInherited("receiver", Object.class);
        method.visitTypeInsn(CHECKCAST, receiver);
        pushInherited("context", StepContext.class);
        push(time);
        method.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(StepContext.class), "beforeRhs", "(D)D", true);
        method.visitVarInsn(ALOAD, argument);
        if (lambda) {
            method.visitVarInsn(ALOAD, result);
            method.visitMethodInsn(INVOKEINTERFACE, receiver, "evaluate", "(D[D[D)V", true);
        } else {
            pushInherited("switches", boolean[].class);
            method.visitVarInsn(ALOAD, result);
            method.visitMethodInsn(INVOKEVIRTUAL, receiver, "rhs", "(D[D[Z[D)V", false);
        }
    }

    /** Ends the method by handing its three numbers to another of the same signature. */
    void continueIn(String name) {
        method.visitVarInsn(ALOAD, 0);
        push(1).push(3).push(5);
        method.visitMethodInsn(INVOKEVIRTUAL, SELF, name, descriptor, false);
        end();
    }

    void end() {
        op(Type.getReturnType(descriptor).getOpcode(IRETURN));
        method.visitMaxs(0, 0);
    }
}
