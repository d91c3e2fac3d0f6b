package org.zerocross.cli.model;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What the code of a model can touch once its constructor has returned. Methods and fields are told apart by name
 * alone, which errs towards finding too much.
 */
final class LateCode {
    private static final String CONSTRUCTOR = "<init>";

    /** For each method, the methods and fields that it uses. */
    private final Map<String, Set<String>> uses = new HashMap<>();

    private final Set<String> reached = new HashSet<>();

    /** Follows the methods that nothing in the model calls, the {@code callbacks}, and all lambdas. */
    LateCode(List<byte[]> classes, Set<String> callbacks) {
        Set<String> instanceMethods = new HashSet<>();
        Set<String> lambdas = new HashSet<>();
        for (byte[] bytecode : classes) {
            ClassReader reader = new ClassReader(bytecode);
            reader.accept(
                    new ClassVisitor(Opcodes.ASM9) {
                        @Override
                        public MethodVisitor visitMethod(
                                int access, String name, String type, String generic, String[] thrown) {
                            if ((access & Opcodes.ACC_STATIC) == 0 && !name.equals(CONSTRUCTOR)) {
                                instanceMethods.add(method("", name));
                            }
                            return new Body(
                                    uses.computeIfAbsent(method(reader.getClassName(), name), first -> new HashSet<>()),
                                    lambdas);
                        }
                    },
                    ClassReader.SKIP_DEBUG);
        }
        uses.forEach((caller, used) ->
                used.stream().filter(callee -> !callee.equals(caller)).forEach(instanceMethods::remove));
        Deque<String> waiting = new ArrayDeque<>(instanceMethods);
        waiting.addAll(lambdas);
        callbacks.forEach(name -> waiting.add(method("", name)));
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (reached.add(next)) {
                waiting.addAll(uses.getOrDefault(next, Set.of()));
            }
        }
    }

    boolean loads(Field field) {
        return reached.contains(field(field.getName()));
    }

    /** Returns whether the code may ask the problem for a parameter, and so needs no field for it. */
    boolean looksUpParameters() {
        return reached.contains(method("", "getParameter")) || reached.contains(method("", "getParameters"));
    }

    private static String method(String owner, String name) {
        return name.equals(CONSTRUCTOR) ? "new " + owner : "call " + name;
    }

    private static String field(String name) {
        return "load " + name;
    }

    /** Lists what one method uses. */
    private static final class Body extends MethodVisitor {
        private final Set<String> used;
        private final Set<String> lambdas;

        Body(Set<String> used, Set<String> lambdas) {
            super(Opcodes.ASM9);
            this.used = used;
            this.lambdas = lambdas;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
            if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
                used.add(field(name));
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            used.add(method(owner, name));
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    lambdas.add(method(target.getOwner(), target.getName()));
                }
            }
        }
    }
}
