package org.zerocross.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.ensemble.Ensemble;

/**
 * Plugin jars on their way to the executors. They stay off the class path, so that each keeps its own class loader. They
 * are broadcast, because a task of an SQL session does not see the files of {@code SparkContext.addFile}.
 *
 * @param names the keys of {@code contents}; each is its plugin's fingerprint
 */
record PluginShipment(List<String> names, Broadcast<Map<String, PackedPlugin>> contents) implements Serializable {
    /** Loaded once in each JVM, so that all of its tasks share the compiled code. */
    private static final Map<List<String>, SolverRegistry> LOADED = new ConcurrentHashMap<>();

    static PluginShipment send(List<Path> jarsOrFolders, SparkContext spark) {
        Map<String, PackedPlugin> plugins = new LinkedHashMap<>();
        try {
            for (Path given : jarsOrFolders) {
                PackedPlugin.allIn(given).forEach(plugin -> plugins.put(plugin.fingerprint(), plugin));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the plugins: " + e, e);
        }
        return new PluginShipment(
                List.copyOf(plugins.keySet()),
                JavaSparkContext.fromSparkContext(spark).broadcast(plugins));
    }

    Ensemble installIn(Ensemble ensemble) {
        return names.isEmpty() ? ensemble : ensemble.registry(LOADED.computeIfAbsent(names, unloaded -> load()));
    }

    private SolverRegistry load() {
        SolverRegistry registry = SolverRegistry.load(unpack());
        if (!registry.refused().isEmpty()) {
            registry.close();
            throw new IllegalArgumentException("A plugin was refused: " + registry.refused());
        }
        return registry;
    }

    private List<Path> unpack() {
        try {
            List<Path> jars = new ArrayList<>();
            for (PackedPlugin plugin : contents.value().values()) {
                jars.add(plugin.unpack());
            }
            return jars;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot store the plugins: " + e, e);
        }
    }
}
