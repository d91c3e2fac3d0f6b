package org.zerocross.compatibility;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The facts about one exported type. They are worded so that a compatible change only adds lines: inherited members count
 * as its own, and a freedom such as overriding has a line to itself. The one exception is an abstract method, which is a
 * demand on those who extend the type.
 */
final class TypeFacts {
    static final String EXTENSIBLE = " can be extended";
    static final String OVERRIDABLE = " can be overridden";
    static final String DEMANDS = " demands ";

    /** As {@code Solver} and {@code StepContext} document, only the runtime implements these, so they may grow. */
    private static final Set<String> IMPLEMENTED_BY_RUNTIME =
            Set.of("Solver", "Result", "Row", "Step", "Statistics", "EventInfo", "spi.StepContext");

    private final Class<?> type;
    private final String subject;
    private final boolean extensible;
    private final List<String> facts = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private TypeFacts(Class<?> type) {
        this.type = type;
        subject = nameOf(type);
        extensible = !isFinal(type.getModifiers())
                && !type.isSealed()
                && !IMPLEMENTED_BY_RUNTIME.contains(subject)
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(TypeFacts::isVisible));
    }

    static List<String> of(Class<?> type) {
        return new TypeFacts(type).collect();
    }

    static boolean isVisible(Class<?> type) {
        return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (isPublic(member.getModifiers()) || isProtected(member.getModifiers()));
    }

    static String nameOf(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.zerocross|java\\.lang)\\.", "");
    }

    private List<String> collect() {
        facts.add(subject
                + variables(type.getTypeParameters())
                + (type.isInterface() ? " is an interface" : " is a class"));
        if (extensible) {
            facts.add(subject + EXTENSIBLE);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                boolean concrete = !isAbstract(type.getModifiers()) && isPublic(constructor.getModifiers());
                addAccess(signature(constructor, "new") + exceptions(constructor), concrete);
            }
        }
        // Classes come before interfaces, so that of two methods with one signature the one that counts is seen first.
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            addMembers(owner);
        }
        for (Method method : type.getMethods()) {
            addMethod(method);
        }
        addSupertypes(type);
        return facts;
    }

    private void addSupertypes(Class<?> below) {
        List<Class<?>> raw = new ArrayList<>(List.of(below.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(below.getGenericInterfaces()));
        if (below.getSuperclass() != null && below.getSuperclass() != Object.class) {
            raw.add(below.getSuperclass());
            generic.add(below.getGenericSuperclass());
        }
        for (int i = 0; i < raw.size(); i++) {
            if (isVisible(raw.get(i)) && !raw.get(i).getPackageName().equals("java.lang.constant")) {
                facts.add(subject + " is a " + nameOf(generic.get(i)));
            }
            addSupertypes(raw.get(i));
        }
    }

    private void addMembers(Class<?> owner) {
        for (Field field : owner.getDeclaredFields()) {
            if (isOurs(field) && seen.add(field.getName())) {
                String member = field.getName() + ": " + staticMark(field) + nameOf(field.getGenericType());
                addAccess(member, isPublic(field.getModifiers()));
                if (!isFinal(field.getModifiers())) {
                    facts.add(subject + "#" + member + " can be written");
                }
            }
        }
        Stream.of(owner.getDeclaredMethods()).forEach(this::addMethod);
    }

    private void addMethod(Method method) {
        if (method.isSynthetic() || !seen.add(method.getName() + Arrays.toString(method.getParameterTypes()))) {
            return;
        }
        String signature = signature(method, method.getName());
        if (extensible && isAbstract(method.getModifiers())) {
            facts.add(subject + DEMANDS + signature);
        }
        if (isOurs(method) && !signature.matches("toString\\(\\)|hashCode\\(\\)|equals\\(Object\\)")) {
            String result = staticMark(method) + nameOf(method.getGenericReturnType());
            addAccess(signature + ": " + result + exceptions(method), isPublic(method.getModifiers()));
            if (extensible && !isFinal(method.getModifiers()) && !isStatic(method.getModifiers())) {
                // An override that is protected would not compile against a method that has become public.
                String access = isPublic(method.getModifiers()) ? "" : " as protected";
                facts.add(subject + "#" + signature + access + OVERRIDABLE);
            }
        }
    }

    /** What comes from the JDK or a library is covered by the line that names the supertype. */
    private static boolean isOurs(Member member) {
        return isVisible(member) && member.getDeclaringClass().getName().startsWith("org.zerocross");
    }

    private void addAccess(String member, boolean toAll) {
        if (toAll) {
            facts.add(subject + "#" + member);
        }
        if (extensible) {
            facts.add(subject + "#" + member + " in subclasses");
        }
    }

    private static String signature(Executable executable, String name) {
        String parameters = names(executable.getGenericParameterTypes(), ", ");
        return name + variables(executable.getTypeParameters()) + "("
                + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(joining(", ", "<", ">"))
                        .replace(" extends Object", "");
    }

    private static String exceptions(Executable executable) {
        Type[] checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .toArray(Type[]::new);
        return checked.length == 0 ? "" : " throws " + names(checked, ", ");
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(TypeFacts::nameOf).collect(joining(separator));
    }

    private static String staticMark(Member member) {
        return isStatic(member.getModifiers()) ? "static " : "";
    }
}
