package org.zerocross.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkFiles;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.ensemble.Ensemble;

/** Plugin jars that travel as Spark files, and not on the class path, so that each keeps its own class loader. */
record PluginShipment(List<String> fileNames) implements Serializable {
    /** Loaded once in each JVM, so that all of its tasks share the compiled code. */
    private static final Map<List<Path>, SolverRegistry> LOADED = new ConcurrentHashMap<>();

    static PluginShipment send(List<Path> jarsOrFolders, SparkContext spark) {
        List<String> names = new ArrayList<>();
        try {
            for (Path given : jarsOrFolders) {
                for (Path jar : jarsIn(given)) {
                    names.add(send(jar, spark));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot send the plugins to Spark: " + e, e);
        }
        return new PluginShipment(names.stream().distinct().toList());
    }

    private static List<Path> jarsIn(Path given) throws IOException {
        if (Files.isRegularFile(given)) {
            return List.of(given);
        }
        if (!Files.isDirectory(given)) {
            throw new IllegalArgumentException("The plugin jar or folder " + given + " does not exist");
        }
        try (Stream<Path> files = Files.list(given)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Spark keeps one file of each name for good, so the name stands for the contents. */
    private static String send(Path jar, SparkContext spark) throws IOException {
        byte[] contents = Files.readAllBytes(jar);
        String plainName = jar.getFileName().toString().replaceAll("[^\\w.-]", "_");
        String name = UUID.nameUUIDFromBytes(contents) + "-" + plainName;
        // Spark removes its own folder when it stops.
        Path copy = Path.of(SparkFiles.getRootDirectory(), "zerocross", name);
        synchronized (PluginShipment.class) {
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                Files.write(copy, contents);
                spark.addFile(copy.toString());
            }
        }
        return name;
    }

    Ensemble installIn(Ensemble ensemble) {
        if (fileNames.isEmpty()) {
            return ensemble;
        }
        List<Path> jars =
                fileNames.stream().map(name -> Path.of(SparkFiles.get(name))).toList();
        return ensemble.registry(LOADED.computeIfAbsent(jars, PluginShipment::load));
    }

    private static SolverRegistry load(List<Path> jars) {
        SolverRegistry registry = SolverRegistry.load(jars);
        if (!registry.refused().isEmpty()) {
            String reasons = registry.refused().toString();
            registry.close();
            throw new IllegalArgumentException("A plugin was refused: " + reasons);
        }
        return registry;
    }
}
