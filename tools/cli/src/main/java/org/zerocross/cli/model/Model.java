package org.zerocross.cli.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.cli.console.Failure;

/** A compiled model file. Every {@link #get()}, from any thread, makes a fresh problem. */
public final class Model implements Supplier<ExplicitProblem> {
    private final Path file;
    private final Constructor<?> constructor;
    private volatile boolean namesChecked;

    private Model(Path file, Constructor<?> constructor) {
        this.file = file;
        this.constructor = constructor;
    }

    /** Compiles a file, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    public static Model compile(Path file) {
        List<Class<?>> problems = ModelCompiler.compile(file).stream()
                .filter(ExplicitProblem.class::isAssignableFrom)
                .filter(type -> !Modifier.isAbstract(type.getModifiers()) && type.getCanonicalName() != null)
                .toList();
        if (problems.isEmpty()) {
            throw new IllegalArgumentException(
                    file + " holds no model. It needs a public class that extends org.zerocross.ExplicitProblem");
        }
        problems = preferring(problems, type -> Modifier.isPublic(type.getModifiers()));
        problems = preferring(problems, type -> !type.isMemberClass());
        String names = problems.stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
        if (problems.size() > 1) {
            throw new IllegalArgumentException(
                    file + " holds several models (" + names + "). Make only one of them public");
        }
        Constructor<?> constructor = Arrays.stream(problems.get(0).getDeclaredConstructors())
                .filter(candidate -> candidate.getParameterCount() == 0)
                .findAny()
                .orElseThrow(() ->
                        new IllegalArgumentException(file + ": " + names + " needs a constructor without arguments"));
        constructor.setAccessible(true);
        return new Model(file, constructor);
    }

    private static List<Class<?>> preferring(List<Class<?>> types, Predicate<Class<?>> better) {
        List<Class<?>> preferred = types.stream().filter(better).toList();
        return preferred.isEmpty() ? types : preferred;
    }

    /** Returns whether a problem looks at its result, whose rows must then be stored. */
    public static boolean readsItsResult(ExplicitProblem problem) {
        try {
            return problem.getClass().getMethod("onFinish", Result.class).getDeclaringClass() != ExplicitProblem.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @Override
    public ExplicitProblem get() {
        try {
            ExplicitProblem problem = (ExplicitProblem) constructor.newInstance();
            if (!namesChecked) {
                checkNames(problem);
                namesChecked = true;
            }
            return problem;
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw refusal(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw refusal(e);
        }
    }

    /** Names are mostly read after a run, which a faulty one would waste. */
    private void checkNames(ExplicitProblem problem) {
        checkName("name()", problem::name);
        IntStream.range(0, problem.getDimension())
                .forEach(i -> checkName("stateName(" + i + ")", () -> problem.stateName(i)));
        IntStream.range(0, problem.stateEventCount())
                .forEach(i -> checkName("eventName(" + i + ")", () -> problem.eventName(i)));
    }

    private void checkName(String call, Supplier<@Nullable String> name) {
        String given;
        try {
            given = name.get();
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    file + ": " + call + " threw " + Failure.inModel(e).orElse(e.toString()), e);
        }
        if (given == null) {
            throw new IllegalArgumentException(file + ": " + call + " returned null");
        }
    }

    private IllegalArgumentException refusal(Throwable cause) {
        return new IllegalArgumentException(
                file + ": the model cannot be created: "
                        + Failure.inModel(cause).orElse(cause.toString()),
                cause);
    }
}
