package org.zerocross.kernels.generated;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_APPEND;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.zerocross.kernels.generated.MethodCode.BASE;
import static org.zerocross.kernels.generated.MethodCode.SELF;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The methods that are the same in every generated kernel. */
final class Boilerplate {
    // The local variables of interpolateAll.
    private static final int T = 1;
    private static final int INVERSE_HALF_STEP = 3;
    private static final int TIMES = 5;
    private static final int OUT = 6;
    private static final int INDEX = 7;

    private Boilerplate() {}

    static void writeConstructors(ClassWriter writer) {
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        MethodVisitor blank = writer.visitMethod(0, "blank", "()L" + BASE + ";", null, null);
        blank.visitTypeInsn(NEW, SELF);
        blank.visitInsn(DUP);
        blank.visitMethodInsn(INVOKESPECIAL, SELF, "<init>", "()V", false);
        blank.visitInsn(ARETURN);
        blank.visitMaxs(0, 0);
    }

    /** Writes the loop of {@link Kernel#interpolateAll}. */
    static void writeInterpolateAll(ClassWriter writer) {
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC, "interpolateAll", "(DD[D[[D)V", null, null);
        Label test = new Label();
        Label done = new Label();
        method.visitInsn(ICONST_0);
        method.visitVarInsn(ISTORE, INDEX);
        method.visitLabel(test);
        method.visitFrame(F_APPEND, 1, new Object[] {INTEGER}, 0, null);
        method.visitVarInsn(ILOAD, INDEX);
        method.visitVarInsn(ALOAD, TIMES);
        method.visitInsn(ARRAYLENGTH);
        method.visitJumpInsn(IF_ICMPGE, done);
        method.visitVarInsn(ALOAD, 0);
        method.visitVarInsn(DLOAD, T);
        method.visitVarInsn(DLOAD, INVERSE_HALF_STEP);
        pushAtIndex(method, TIMES, DALOAD);
        pushAtIndex(method, OUT, AALOAD);
        method.visitMethodInsn(INVOKEVIRTUAL, SELF, "interpolate", "(DDD[D)V", false);
        method.visitIincInsn(INDEX, 1);
        method.visitJumpInsn(GOTO, test);
        method.visitLabel(done);
        method.visitFrame(F_SAME, 0, null, 0, null);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    private static void pushAtIndex(MethodVisitor method, int array, int load) {
        method.visitVarInsn(ALOAD, array);
        method.visitVarInsn(ILOAD, INDEX);
        method.visitInsn(load);
    }
}
