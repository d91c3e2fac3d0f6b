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
import java.util.Set;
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

/** Compiles a model's file in memory, with the source files beside it that it uses. */
final class ModelCompiler extends ForwardingJavaFileManager<JavaFileManager> {
    private static final List<String> OPTIONS =
            List.of("-g", "-proc:none", "-nowarn", "-Xprefer:source", "-Xmaxerrs", "20");

    private final ModelSource main;
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    private final List<String> classesOfMain = new ArrayList<>();

    private ModelCompiler(JavaFileManager disk, ModelSource main) {
        super(disk);
        this.main = main;
    }

    /** Returns the classes, not yet initialised, or throws the compiler's errors as bad input. */
    static ModelClasses compile(Path file, List<Path> classPath) {
        ModelSource source = ModelSource.of(file);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalStateException("Compiling a model needs a JDK, and " + System.getProperty("java.home")
                    + " has no compiler. Set JAVA_HOME to a JDK");
        }
        StringWriter errors = new StringWriter();
        try (StandardJavaFileManager disk = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            List<Path> visible = new ArrayList<>(classPath);
            disk.getLocationAsPaths(StandardLocation.CLASS_PATH).forEach(visible::add);
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, visible);
            disk.setLocation(StandardLocation.SOURCE_PATH, List.of());
            ModelCompiler files = new ModelCompiler(disk, source);
            JavaCompiler.CompilationTask task = compiler.getTask(errors, files, null, OPTIONS, null, List.of(source));
            task.setLocale(Locale.ROOT);
            if (!task.call()) {
                String report = errors.toString().stripTrailing();
                throw new IllegalArgumentException(file + " does not compile:\n" + report
                        + (report.contains(" does not exist") ? "\nGive the jar of a library with --class-path" : ""));
            }
            return new ModelClasses(files.classes, files.classesOfMain, classPath);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String name, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        return location == StandardLocation.SOURCE_PATH
                ? main.neighbours(name)
                : super.list(location, name, kinds, recurse);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof ModelSource source ? source.className() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, FileObject source) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        classes.put(name, bytes);
        if (main.equals(source)) {
            classesOfMain.add(name);
        }
        return new SimpleJavaFileObject(URI.create("memory:/" + classes.size()), kind) {
            @Override
            public OutputStream openOutputStream() {
                return bytes;
            }
        };
    }
}
