package org.zerocross.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.ensemble.Ensemble;

/**
 * Plugin jars on their way to the executors. They stay off the class path, so that each keeps its own class loader. They
 * are broadcast, because a task of an SQL session does not see the files of {@code SparkContext.addFile}.
 *
 * @param names the keys of {@code contents}; each begins with a hash of its jar
 */
record PluginShipment(List<String> names, Broadcast<Map<String, byte[]>> contents) implements Serializable {
    /** Loaded once in each JVM, so that all of its tasks share the compiled code. */
    private static final Map<List<String>, SolverRegistry> LOADED = new ConcurrentHashMap<>();

    static PluginShipment send(List<Path> jarsOrFolders, SparkContext spark) {
        Map<String, byte[]> jars = new LinkedHashMap<>();
        try {
            for (Path given : jarsOrFolders) {
                for (Path jar : jarsIn(given)) {
                    byte[] bytes = Files.readAllBytes(jar);
                    // An executor's locale may not allow the letters that the driver's does.
                    String plainName = jar.getFileName().toString().replaceAll("[^\\w.-]", "_");
                    jars.put(UUID.nameUUIDFromBytes(bytes) + "-" + plainName, bytes);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the plugins: " + e, e);
        }
        return new PluginShipment(
                List.copyOf(jars.keySet()),
                JavaSparkContext.fromSparkContext(spark).broadcast(jars));
    }

    private static List<Path> jarsIn(Path given) throws IOException {
        if (Files.isRegularFile(given)) {
            return List.of(given);
        }
        if (!Files.isDirectory(given)) {
            throw new IllegalArgumentException("The plugin jar or folder " + given + " does not exist");
        }
        try (Stream<Path> files = Files.list(given)) {
            return files.filter(file -> file.toString().matches("(?is).*\\.jar"))
                    .sorted()
                    .toList();
        }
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
            Path folder = Files.createTempDirectory("zerocross-plugins");
            folder.toFile().deleteOnExit();
            List<Path> jars = new ArrayList<>();
            for (Map.Entry<String, byte[]> jar : contents.value().entrySet()) {
                Path file = folder.resolve(jar.getKey());
                file.toFile().deleteOnExit();
                jars.add(Files.write(file, jar.getValue()));
            }
            return jars;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot store the plugins: " + e, e);
        }
    }
}
