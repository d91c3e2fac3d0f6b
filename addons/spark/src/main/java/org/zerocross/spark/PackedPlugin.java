package org.zerocross.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/**
 * A plugin jar with the libraries of its {@code Class-Path}, which keep their places relative to it.
 *
 * @param jar the key of the plugin itself in {@code files}
 * @param files the contents, by their paths below the deepest folder that holds them all
 */
record PackedPlugin(String jar, Map<String, byte[]> files) implements Serializable {
    /** Packs a jar, or those jars of a folder that the driver would load from it. */
    static List<PackedPlugin> allIn(Path jarOrFolder) throws IOException {
        List<Path> jars = jarsIn(jarOrFolder);
        Set<Path> libraries = new HashSet<>();
        for (Path jar : jars) {
            libraries.addAll(librariesOf(jar));
        }
        List<PackedPlugin> packed = new ArrayList<>();
        for (Path jar : jars) {
            if (!libraries.contains(jar) || !attribute(jar, "Plugin-Id").isEmpty()) {
                packed.add(of(jar));
            }
        }
        return packed;
    }

    private static List<Path> jarsIn(Path given) throws IOException {
        if (Files.isRegularFile(given)) {
            return List.of(given.toRealPath());
        }
        if (!Files.isDirectory(given)) {
            throw new IllegalArgumentException("The plugin jar or folder " + given + " does not exist");
        }
        List<Path> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(given)) {
            for (Path file : files.sorted().toList()) {
                if (file.getFileName().toString().matches("(?is)[^.].*\\.jar") && !Files.isDirectory(file)) {
                    jars.add(file.toRealPath());
                }
            }
        }
        return jars;
    }

    private static PackedPlugin of(Path jar) throws IOException {
        Set<Path> libraries = librariesOf(jar);
        Path top = jar.resolveSibling(".").normalize();
        for (Path library : libraries) {
            while (!library.startsWith(top)) {
                top = top.resolve("..").normalize();
            }
        }
        Map<String, byte[]> files = new TreeMap<>();
        for (Path library : libraries) {
            files.put(keyOf(library, top), Files.readAllBytes(library));
        }
        // An executor's locale may not allow the letters that the driver's does.
        String plain = keyOf(jar.resolveSibling(jar.getFileName().toString().replaceAll("[^\\w.-]", "_")), top);
        files.put(plain, Files.readAllBytes(jar));
        return new PackedPlugin(plain, files);
    }

    private static String keyOf(Path file, Path top) {
        StringJoiner key = new StringJoiner("/");
        top.relativize(file).forEach(name -> key.add(name.toString()));
        return key.toString();
    }

    private static Set<Path> librariesOf(Path jar) throws IOException {
        Set<Path> found = new LinkedHashSet<>(List.of(jar));
        addLibraries(jar, found);
        found.remove(jar);
        return found;
    }

    /** As a class loader does, this follows the libraries' own entries and passes over what does not exist. */
    private static void addLibraries(Path jar, Set<Path> found) throws IOException {
        for (String entry : attribute(jar, "Class-Path").split("\\s+", -1)) {
            URI reference = referenceOf(entry);
            if (entry.isEmpty() || reference.isAbsolute() || entry.startsWith("/")) {
                continue;
            }
            Path library = jar.resolveSibling(reference.getPath()).normalize();
            if (Files.isDirectory(library) && (entry.endsWith("/") || entry.endsWith("."))) {
                try (Stream<Path> files = Files.walk(library, FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(Files::isRegularFile).forEach(found::add);
                }
            } else if (Files.isRegularFile(library) && found.add(library)) {
                addLibraries(library, found);
            }
        }
    }

    private static URI referenceOf(String entry) throws IOException {
        try {
            return URI.create(entry);
        } catch (IllegalArgumentException e) {
            throw new IOException("the Class-Path entry " + entry + " is not a URL", e);
        }
    }

    /** What is no jar has no attributes. Loading it says so, as it would on the driver. */
    private static String attribute(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String value =
                    manifest == null ? null : manifest.getMainAttributes().getValue(name);
            return value == null ? "" : value.strip();
        } catch (ZipException e) {
            return "";
        }
    }

    /** Returns a name that changes with any of the files. */
    String fingerprint() {
        StringBuilder all = new StringBuilder();
        files.forEach((name, bytes) -> all.append(name).append(UUID.nameUUIDFromBytes(bytes)));
        return UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString();
    }

    /** Writes the files to a new temporary folder, which lasts as long as the JVM, and returns the jar. */
    Path unpack() throws IOException {
        Path folder = Files.createTempDirectory("zerocross-plugin");
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.resolveSibling(".").normalize());
            Files.write(file, entry.getValue());
        }
        try (Stream<Path> written = Files.walk(folder)) {
            written.forEach(path -> path.toFile().deleteOnExit());
        }
        return folder.resolve(jar);
    }
}
