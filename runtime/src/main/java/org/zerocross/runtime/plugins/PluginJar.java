package org.zerocross.runtime.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.pf4j.DefaultVersionManager;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;
import org.slf4j.LoggerFactory;

/** One jar from a plugins folder. Its manifest and index are judged before any of its code runs. */
final class PluginJar {
    /** Says why a jar cannot be used, in words that follow its name. */
    static final class Unusable extends Exception {
        private static final long serialVersionUID = 1;

        Unusable(String reason) {
            super(reason);
        }
    }

    private final Path file;
    private final String id;
    private final List<String> classNames;
    private @Nullable SingleJarManager manager;

    private PluginJar(Path file, String id, List<String> classNames) {
        this.file = file;
        this.id = id;
        this.classNames = classNames;
    }

    static PluginJar read(Path file) throws IOException, Unusable {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            if (manifest == null) {
                throw new Unusable("it has no manifest");
            }
            Attributes attributes = manifest.getMainAttributes();
            String id = required(attributes, "Plugin-Id");
            required(attributes, "Plugin-Version");
            requireHostVersion(value(attributes, "Plugin-Requires"));
            if (!value(attributes, "Plugin-Dependencies").isEmpty()) {
                throw new Unusable("it has Plugin-Dependencies, but a plugin cannot depend on another");
            }
            JarEntry index = jar.getJarEntry(ExtensionIndex.PATH);
            if (index == null) {
                throw new Unusable("it has no extension index, " + ExtensionIndex.PATH
                        + "; PF4J's annotation processor writes it, which javac 23 and later run only with -proc:full");
            }
            return new PluginJar(file, id, ExtensionIndex.read(jar.getInputStream(index)));
        } catch (ZipException e) {
            throw new Unusable("it is corrupt, or not a jar: " + e.getMessage());
        }
    }

    private static String value(Attributes attributes, String key) {
        String value = attributes.getValue(key);
        return value == null ? "" : value.strip();
    }

    private static String required(Attributes attributes, String key) throws Unusable {
        String value = value(attributes, key);
        if (value.isEmpty()) {
            throw new Unusable("its manifest has no " + key);
        }
        return value;
    }

    /** As in PF4J's manager, a bare version is a lower bound. */
    private static void requireHostVersion(String requires) throws IOException, Unusable {
        String host = hostVersion();
        String constraint = requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires;
        boolean fits;
        try {
            fits = new DefaultVersionManager().checkVersionConstraint(host, constraint);
        } catch (RuntimeException e) {
            throw new Unusable("its Plugin-Requires, '" + requires + "', is not of the form '>=0.1.0 & <1.0.0'");
        }
        if (!fits) {
            throw new Unusable("it requires API version " + requires + ", but this is version " + host);
        }
    }

    /** Comes from a resource, since merging jars loses the manifest. No constraint would admit a snapshot. */
    private static String hostVersion() throws IOException {
        String version = ExtensionIndex.read(PluginJar.class.getResourceAsStream("version.txt"))
                .get(0);
        return version.replaceFirst("-.*", "");
    }

    String id() {
        return id;
    }

    /** Gives the jar its class loader and starts it. Close it afterwards, even if this fails. */
    ExtensionIndex start() throws Unusable {
        startLoggingQuietly();
        SingleJarManager started = SingleJarManager.beside(file);
        manager = started;
        PluginWrapper plugin = started.getPlugin(started.loadPlugin(file));
        if (started.startPlugin(plugin.getPluginId()) != PluginState.STARTED) {
            throw new Unusable("its Plugin-Class " + plugin.getDescriptor().getPluginClass() + " did not start: "
                    + plugin.getFailedException());
        }
        return new ExtensionIndex(file.toString(), plugin.getPluginClassLoader(), classNames);
    }

    /** PF4J logs through SLF4J, which complains of a missing provider. A program that has none wants no log. */
    private static synchronized void startLoggingQuietly() {
        String verbosity = "slf4j.internal.verbosity";
        if (System.getProperty(verbosity) == null) {
            System.setProperty(verbosity, "ERROR");
            try {
                LoggerFactory.getILoggerFactory();
            } finally {
                System.clearProperty(verbosity);
            }
        }
    }

    void close() {
        if (manager != null) {
            manager.release();
        }
    }
}
