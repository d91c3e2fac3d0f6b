package org.zerocross.cli.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.zerocross.cli.console.Failure;

/**
 * Loads a model's compiled classes and its libraries. Both come before this program's own, so that an edited copy of an
 * example, or another version of a library, is the one that runs.
 */
final class ModelClasses extends URLClassLoader {
    /** The model and this program must mean the same by these. */
    private static final Pattern SHARED = Pattern.compile("(javax?|org\\.(zerocross|pf4j|w3c|xml))\\..*");

    private final Map<String, ByteArrayOutputStream> compiled;
    private final List<String> ofMainFile;

    ModelClasses(Map<String, ByteArrayOutputStream> compiled, List<String> ofMainFile, List<Path> classPath)
            throws IOException {
        super(Failure.MODEL_LOADER, new URL[0], ModelClasses.class.getClassLoader());
        this.compiled = compiled;
        this.ofMainFile = ofMainFile;
        for (Path entry : classPath) {
            addURL(entry.toUri().toURL());
        }
    }

    /** Returns the classes that the model's own file declares. */
    List<Class<?>> ofMainFile() {
        return ofMainFile.stream().sorted().<Class<?>>map(this::compiledClass).toList();
    }

    /** Returns the bytecode of every class that was compiled. */
    List<byte[]> bytecode() {
        return compiled.values().stream()
                .map(ByteArrayOutputStream::toByteArray)
                .toList();
    }

    /** Returns the static fields of every class that was compiled. */
    List<Field> staticFields() {
        return compiled.keySet().stream()
                .flatMap(name -> Arrays.stream(compiledClass(name).getDeclaredFields()))
                .filter(field -> Modifier.isStatic(field.getModifiers()))
                .toList();
    }

    boolean wasCompiled(Class<?> type) {
        return compiled.containsKey(type.getName());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (compiled.containsKey(name)) {
            return compiledClass(name);
        }
        boolean inLibrary = findLoadedClass(name) == null
                && !SHARED.matcher(name).matches()
                && findResource(name.replace('.', '/') + ".class") != null;
        return inLibrary ? findClass(name) : super.loadClass(name, resolve);
    }

    private synchronized Class<?> compiledClass(String name) {
        byte[] bytes = Objects.requireNonNull(compiled.get(name)).toByteArray();
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, bytes, 0, bytes.length);
    }
}
