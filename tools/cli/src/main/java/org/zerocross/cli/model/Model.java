package org.zerocross.cli.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.cli.console.Failure;

/** A compiled model file. Every {@link #get()}, from any thread, makes a fresh problem. */
public final class Model implements Supplier<Problem> {
    private final Path file;
    private final Constructor<?> constructor;
    private final ModelClasses classes;
    private final Consumer<Problem> setUp;

    private Model(Path file, Constructor<?> constructor, ModelClasses classes, Consumer<Problem> setUp) {
        this.file = file;
        this.constructor = constructor;
        this.classes = classes;
        this.setUp = setUp;
    }

    /** Compiles a file, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    static Model compile(Path file, List<Path> classPath) {
        ModelClasses classes = ModelCompiler.compile(file, classPath);
        List<Class<?>> problems = classes.ofMainFile().stream()
                .filter(Problem.class::isAssignableFrom)
                .filter(type -> !Modifier.isAbstract(type.getModifiers()) && type.getCanonicalName() != null)
                .toList();
        if (problems.isEmpty()) {
            throw new IllegalArgumentException(
                    file
                            + " holds no model. It needs a public class that extends org.zerocross.ExplicitProblem or ImplicitProblem");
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
        Model model = new Model(file, constructor, classes, problem -> {});
        model.checkNames(model.get());
        return model;
    }

    /** Returns a model that takes each of its problems through one more step. */
    public Model with(Consumer<Problem> step) {
        return new Model(file, constructor, classes, setUp.andThen(step));
    }

    /** Returns the parameters that only the constructor can read. */
    List<String> unreadParameters() {
        return UnreadParameters.of(get(), classes);
    }

    private static List<Class<?>> preferring(List<Class<?>> types, Predicate<Class<?>> better) {
        List<Class<?>> preferred = types.stream().filter(better).toList();
        return preferred.isEmpty() ? types : preferred;
    }

    /** Returns whether a problem looks at its result, whose rows must then be stored. */
    public static boolean readsItsResult(Problem problem) {
        return overrides(problem, "onFinish", Result.class);
    }

    /** Returns whether a problem may be a DAE. A mass matrix that is the identity now need not be for other parameters. */
    static boolean mayBeImplicit(Problem problem) {
        return problem instanceof ImplicitProblem
                || overrides(problem, "massMatrix")
                || overrides(problem, "sparseMassMatrix");
    }

    private static boolean overrides(Problem problem, String method, Class<?>... arguments) {
        try {
            Class<?> owner = problem.getClass().getMethod(method, arguments).getDeclaringClass();
            return owner != Problem.class && owner != ExplicitProblem.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @Override
    public Problem get() {
        Problem problem = construct();
        setUp.accept(problem);
        return problem;
    }

    private Problem construct() {
        try {
            return (Problem) constructor.newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw refusal(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw refusal(e);
        }
    }

    /** Names are mostly read after a run, which a faulty one would waste. */
    private void checkNames(Problem problem) {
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
