package org.zerocross.runtime.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.zerocross.spi.SolverPlugin;

/**
 * Finds the extension indexes on the class path and the module path. PF4J's manager is left out of it: it would start
 * SLF4J in every program, and lose all extensions to an error in one.
 */
final class ClassPathIndexes {
    private final List<ExtensionIndex> indexes = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Unloadable> refused;

    private ClassPathIndexes(List<Unloadable> refused) {
        this.refused = refused;
    }

    static List<ExtensionIndex> find(List<Unloadable> refused) {
        ClassPathIndexes found = new ClassPathIndexes(refused);
        ClassLoader own = ClassPathIndexes.class.getClassLoader();
        found.search(own);
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        if (context != null && context != own) {
            found.search(context);
        }
        try {
            found.searchUnresolvedModules(own);
            found.searchMergedJar(own);
        } catch (IOException | RuntimeException e) {
            refused.add(new Unloadable("the class path", "it cannot be searched to the end: " + e));
        }
        return found.indexes;
    }

    private void search(ClassLoader loader) {
        String source = "the class path";
        try {
            for (URL url : Collections.list(loader.getResources(ExtensionIndex.PATH))) {
                source = container(url, ExtensionIndex.PATH);
                URLConnection connection = url.openConnection();
                // A cached jar would stay open for good.
                connection.setUseCaches(false);
                add(source, loader, ExtensionIndex.read(connection.getInputStream()));
            }
        } catch (IOException e) {
            refused.add(new Unloadable(source, "the extension index cannot be read: " + e));
        }
    }

    /** Nothing requires a solver's module, so the JVM leaves it out although it is on the module path. */
    private void searchUnresolvedModules(ClassLoader parent) throws IOException {
        String modulePath = System.getProperty("jdk.module.path");
        if (modulePath == null || !ClassPathIndexes.class.getModule().isNamed()) {
            return;
        }
        List<URL> unresolved = new ArrayList<>();
        for (String entry : modulePath.split(File.pathSeparator, -1)) {
            for (ModuleReference module : ModuleFinder.of(Path.of(entry)).findAll()) {
                if (ModuleLayer.boot().findModule(module.descriptor().name()).isEmpty()) {
                    unresolved.add(module.location().orElseThrow().toURL());
                }
            }
        }
        search(new URLClassLoader(unresolved.toArray(new URL[0]), parent));
    }

    /**
     * Merging jars keeps only one of their indexes, unless the build is told otherwise. To read every class of a large
     * program would take seconds, so the search for the lost entries keeps to packages named solvers.
     */
    private void searchMergedJar(ClassLoader loader) throws IOException {
        String jar = containerOf(ClassPathIndexes.class);
        URL self = ClassPathIndexes.class.getResource("ClassPathIndexes.class");
        if (jar == null
                || !jar.equals(containerOf(SolverPlugin.class))
                || !(self.openConnection() instanceof JarURLConnection connection)) {
            return;
        }
        connection.setUseCaches(false);
        String mark = "L" + Extension.class.getName().replace('.', '/') + ";";
        List<String> marked = new ArrayList<>();
        try (JarFile file = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(file.entries())) {
                String name = entry.getName();
                if (name.contains("/solvers/") && name.endsWith(".class") && mentions(file, entry, mark)) {
                    marked.add(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
                }
            }
        }
        add(jar, loader, marked);
    }

    private static boolean mentions(JarFile file, JarEntry entry, String text) throws IOException {
        try (InputStream bytes = file.getInputStream(entry)) {
            return new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1).contains(text);
        }
    }

    private void add(String source, ClassLoader loader, List<String> classNames) {
        List<String> fresh = new ArrayList<>();
        for (String name : classNames) {
            if (seen.add(name)) {
                fresh.add(name);
            }
        }
        indexes.add(new ExtensionIndex(source, loader, fresh));
    }

    private static @Nullable String containerOf(Class<?> type) {
        String resource = type.getName().replace('.', '/') + ".class";
        URL url = type.getResource("/" + resource);
        return url == null ? null : container(url, resource);
    }

    /** Returns the jar or folder in which a resource lies: as a path if it is a plain file, or else as a URL. */
    private static String container(URL url, String resource) {
        String location = url.toString().replace("!/" + resource, "").replace("/" + resource, "");
        try {
            return new File(URI.create(location.replace("jar:file:", "file:"))).getPath();
        } catch (IllegalArgumentException e) {
            return location;
        }
    }
}
