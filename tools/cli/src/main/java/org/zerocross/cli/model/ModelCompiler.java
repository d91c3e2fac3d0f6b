package org.zerocross.cli.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.zerocross.cli.console.Failure;

/** Compiles one source file in memory, against everything that this program can see. */
final class ModelCompiler {
    private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-nowarn", "-Xmaxerrs", "20");

    private ModelCompiler() {}

    /** Returns the file's classes, not yet initialised, or throws the compiler's errors as bad input. */
    static List<Class<?>> compile(Path file) {
        ModelSource source = ModelSource.read(file);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalStateException("Compiling a model needs a JDK, and " + System.getProperty("java.home")
                    + " has no compiler. Set JAVA_HOME to a JDK");
        }
        StringWriter errors = new StringWriter();
        try (StandardJavaFileManager disk = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            disk.setLocation(StandardLocation.SOURCE_PATH, List.of());
            Output output = new Output(disk);
            JavaCompiler.CompilationTask task = compiler.getTask(errors, output, null, OPTIONS, null, List.of(source));
            task.setLocale(Locale.ROOT);
            if (!task.call()) {
                throw new IllegalArgumentException(
                        file + " does not compile:\n" + errors.toString().stripTrailing());
            }
            return new Loader(output.classes).loadAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

        Output(JavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            classes.put(name, bytes);
            return new SimpleJavaFileObject(URI.create("memory:/" + classes.size()), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return bytes;
                }
            };
        }
    }

    /** Prefers the file's own classes, so that an edited copy of a class on the class path is the one that runs. */
    private static final class Loader extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> classes;

        Loader(Map<String, ByteArrayOutputStream> classes) {
            super(Failure.MODEL_LOADER, ModelCompiler.class.getClassLoader());
            this.classes = classes;
        }

        List<Class<?>> loadAll() {
            List<Class<?>> loaded = new ArrayList<>();
            classes.forEach((name, bytes) -> loaded.add(own(name, bytes)));
            return loaded;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            ByteArrayOutputStream bytes = classes.get(name);
            return bytes == null ? super.loadClass(name, resolve) : own(name, bytes);
        }

        private synchronized Class<?> own(String name, ByteArrayOutputStream bytes) {
            Class<?> known = findLoadedClass(name);
            return known != null ? known : defineClass(name, bytes.toByteArray(), 0, bytes.size());
        }
    }
}
