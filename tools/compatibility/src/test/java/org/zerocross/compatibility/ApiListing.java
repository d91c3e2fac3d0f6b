package org.zerocross.compatibility;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what a program can rely on in compiled modules, as lines that each state one fact. */
final class ApiListing {
    private static final String OURS = "org.zerocross";

    private final SortedSet<String> facts = new TreeSet<>();
    private final List<Class<?>> types = new ArrayList<>();
    private final ClassLoader loader;

    /** Reads those of the jars and folders that hold our packages. The loader must have their classes. */
    ApiListing(List<Path> modules, ClassLoader loader) throws IOException, ClassNotFoundException {
        this.loader = loader;
        for (Path module : modules) {
            if (Files.isDirectory(module)) {
                addModule(module);
            } else if (module.getFileName().toString().startsWith("zerocross-")) {
                try (FileSystem jar = FileSystems.newFileSystem(module)) {
                    addModule(jar.getPath("/"));
                }
            }
        }
        types.forEach(type -> facts.addAll(TypeFacts.of(type)));
    }

    /** A module without a declaration exports everything. */
    private void addModule(Path root) throws IOException, ClassNotFoundException {
        Path declaration = root.resolve("module-info.class");
        if (Files.notExists(declaration)) {
            addTypes(root, name -> name.startsWith(OURS));
            return;
        }
        ModuleDescriptor module;
        try (InputStream bytes = Files.newInputStream(declaration)) {
            module = ModuleDescriptor.read(bytes);
        }
        String subject = "module " + module.name();
        facts.add(subject);
        module.requires().stream()
                .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(other -> facts.add(subject + " brings " + other.name()));
        List<String> exported = module.exports().stream()
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        exported.forEach(name -> facts.add(subject + " exports " + name));
        addTypes(root, exported::contains);
    }

    private void addTypes(Path root, Predicate<String> exported) throws IOException, ClassNotFoundException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String path = root.relativize(file).toString();
                String name = path.replaceAll("\\.class$", "").replaceAll("[/\\\\]", ".");
                if (path.endsWith(".class") && exported.test(name.replaceAll("\\.?[^.]*$", ""))) {
                    Class<?> type = Class.forName(name, false, loader);
                    if (TypeFacts.isVisible(type)) {
                        types.add(type);
                    }
                }
            }
        }
    }

    SortedSet<String> facts() {
        return facts;
    }

    /** Returns what would break a program that was written against the released facts. */
    List<String> breaches(List<String> released) {
        SortedSet<String> holding = new TreeSet<>(facts);
        facts.forEach(fact -> holding.addAll(narrowings(fact)));
        List<String> breaches = new ArrayList<>();
        for (String fact : released) {
            if (!holding.contains(fact) && !fact.contains(TypeFacts.DEMANDS)) {
                breaches.add("Gone: " + fact);
            }
        }
        for (String fact : facts) {
            int demand = fact.indexOf(TypeFacts.DEMANDS);
            if (demand >= 0
                    && released.contains(fact.substring(0, demand) + TypeFacts.EXTENSIBLE)
                    && !released.contains(fact)) {
                breaches.add("New: " + fact);
            }
        }
        return breaches;
    }

    /** A method that takes {@code ? extends A} also serves those who pass {@code ? extends B}, for a subclass B. */
    private List<String> narrowings(String fact) {
        int parameters = fact.indexOf('(');
        int end = fact.indexOf(')');
        List<String> implied = new ArrayList<>();
        if (parameters >= 0 && fact.contains("? extends") && !fact.endsWith(TypeFacts.OVERRIDABLE)) {
            for (Class<?> type : types) {
                for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
                    String narrowed = fact.substring(parameters, end).replace(wildcard(above), wildcard(type));
                    implied.add(fact.substring(0, parameters) + narrowed + fact.substring(end));
                }
            }
        }
        return implied;
    }

    private static String wildcard(Class<?> bound) {
        return "? extends " + TypeFacts.nameOf(bound) + ">";
    }
}
