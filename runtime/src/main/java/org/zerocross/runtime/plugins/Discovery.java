package org.zerocross.runtime.plugins;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.spi.SolverPlugin;

/** Collects solvers on one thread. Whatever goes wrong with one jar or class becomes a refusal and costs no other. */
public final class Discovery {
    public final SortedMap<String, LoadedPlugin> solvers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final List<PluginJar> jars = new ArrayList<>();
    private final List<Unloadable> refused = new ArrayList<>();
    private final Map<LoadedPlugin, String> sources = new HashMap<>();
    private final Map<String, Path> pluginIds = new HashMap<>();
    private final Set<Path> visited = new HashSet<>();
    private @Nullable List<LoadedPlugin> sound;

    public static Discovery installed() {
        Discovery found = new Discovery();
        for (ExtensionIndex index : ClassPathIndexes.find(found.refused)) {
            found.addSolvers(index, false);
        }
        String named = System.getProperty("zerocross.plugins", "");
        if (!named.isBlank()) {
            Pattern.compile(File.pathSeparator).splitAsStream(named).forEach(found::addNamed);
        }
        String home = System.getProperty("zerocross.home", "");
        if (!home.isBlank() && new File(home, "plugins").isDirectory()) {
            found.addNamed(new File(home, "plugins").getPath());
        }
        return found;
    }

    private void addNamed(String path) {
        try {
            // An empty entry would mean the working directory.
            if (!path.isBlank()) {
                add(List.of(Path.of(path)));
            }
        } catch (InvalidPathException e) {
            refuse(path, "it is not a valid path: " + e.getReason());
        }
    }

    public Discovery add(List<Path> foldersOrJars) {
        for (Path path : foldersOrJars) {
            for (Path jar : Files.isDirectory(path) ? jarsIn(path) : List.of(path)) {
                addJar(jar);
            }
        }
        return this;
    }

    private List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Discovery::isJar).sorted().toList();
        } catch (IOException e) {
            refuse(folder, "the folder cannot be read: " + e);
            return List.of();
        }
    }

    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file);
    }

    private void addJar(Path file) {
        try {
            if (!Files.exists(file)) {
                refuse(file, "it does not exist");
            } else if (visited.add(file.toRealPath())) {
                addPlugin(PluginJar.read(file), file);
            }
        } catch (PluginJar.Unusable e) {
            refuse(file, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | Error e) {
            refuse(file, "it cannot be loaded: " + explain(e));
        }
    }

    private void addPlugin(PluginJar jar, Path file) throws PluginJar.Unusable {
        Path holder = pluginIds.get(jar.id());
        if (holder != null) {
            throw new PluginJar.Unusable("duplicate plugin id '" + jar.id() + "', already loaded from " + holder);
        }
        int solversBefore = solvers.size();
        int refusedBefore = refused.size();
        try {
            addSolvers(jar.start(), true);
        } finally {
            if (solvers.size() > solversBefore) {
                pluginIds.put(jar.id(), file);
                jars.add(jar);
            } else {
                jar.close();
            }
        }
        if (solvers.size() == solversBefore && refused.size() == refusedBefore) {
            refuse(file, "its extension index lists no solver; mark each SolverPlugin with @Extension");
        }
    }

    private void addSolvers(ExtensionIndex index, boolean verify) {
        for (String className : index.classNames()) {
            try {
                Class<?> type = Class.forName(className, false, index.loader());
                // The program may use PF4J for extensions of its own.
                if (SolverPlugin.class.isAssignableFrom(type)) {
                    addSolver(type.asSubclass(SolverPlugin.class), index.source(), verify);
                }
            } catch (ReflectiveOperationException | RuntimeException | Error e) {
                refuse(index.source(), className + " " + whyUnusable(e));
            }
        }
    }

    private void addSolver(Class<? extends SolverPlugin> type, String source, boolean verify)
            throws ReflectiveOperationException {
        LoadedPlugin solver = new LoadedPlugin(type.getConstructor().newInstance());
        LoadedPlugin holder = solvers.get(solver.name());
        if (solver.name().isBlank()) {
            refuse(source, type.getName() + " has an empty name");
        } else if (holder != null) {
            refuse(source, "duplicate solver name '" + solver.name() + "', already loaded from " + sources.get(holder));
        } else if (!verify || answers(solver, source)) {
            solvers.put(solver.name(), solver);
            sources.put(solver, source);
        }
    }

    /** Those on the class path are questioned only now, for a listing, or every program would build every tableau. */
    public synchronized List<LoadedPlugin> soundSolvers() {
        if (sound == null) {
            sound = solvers.values().stream()
                    .filter(solver -> answers(solver, String.valueOf(sources.get(solver))))
                    .toList();
        }
        return sound;
    }

    public synchronized List<Unloadable> refused() {
        return List.copyOf(refused);
    }

    public void closeJars() {
        jars.forEach(PluginJar::close);
    }

    private boolean answers(LoadedPlugin solver, String source) {
        Throwable fault = solver.fault();
        if (fault != null) {
            refuse(source, solver.plugin().getClass().getName() + " " + whyUnusable(fault));
        }
        return fault == null;
    }

    private static String whyUnusable(Throwable e) {
        if (e instanceof UnsupportedClassVersionError) {
            return "was compiled for a newer Java than this Java "
                    + Runtime.version().feature() + "; compile it with --release 17";
        } else if (e instanceof ClassNotFoundException) {
            return "is in the extension index, but there is no such class; rebuild from clean";
        } else if (e instanceof NoClassDefFoundError) {
            return "needs a class that is missing: " + e.getMessage();
        } else if (e instanceof IncompatibleClassChangeError) {
            return "was built against another version of the API or of a library: " + e;
        } else if (e instanceof ReflectiveOperationException && !(e instanceof InvocationTargetException)) {
            return "must be a public class with a public constructor without arguments, in a package that is open";
        }
        return "failed to initialise: " + explain(e);
    }

    private static String explain(Throwable e) {
        boolean wrapper = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError;
        Throwable cause = e.getCause();
        return wrapper && cause != null ? explain(cause) : e.toString();
    }

    private void refuse(Object source, String reason) {
        refused.add(new Unloadable(source.toString(), reason));
    }
}
