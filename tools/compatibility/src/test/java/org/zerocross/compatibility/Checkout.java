package org.zerocross.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The code under test: the modules of this build, and what is kept of earlier releases. */
final class Checkout {
    /** Tests run in their module's folder. */
    static final Path ROOT = Path.of("../..");

    static final Path RELEASES = Path.of("releases");
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private Checkout() {}

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    static ApiListing api() throws IOException, ClassNotFoundException, URISyntaxException {
        Path tests = Path.of(Checkout.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Path> modules = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.isAbsolute() && Files.exists(entry) && !entry.equals(tests))
                .toList();
        ApiListing listing = new ApiListing(modules, Checkout.class.getClassLoader());
        listing.facts().addAll(artifacts(ROOT));
        return listing;
    }

    /** Comes from the build itself, since Maven would supply a module that has left it from an earlier install. */
    static List<String> artifacts(Path root) throws IOException {
        List<String> facts = new ArrayList<>();
        for (String module : elements(Files.readString(root.resolve("pom.xml")), "module")) {
            String pom = Files.readString(root.resolve(module).resolve("pom.xml"));
            if (!elements(pom, "maven.install.skip").contains("true")) {
                facts.add("artifact "
                        + elements(pom.replaceAll("(?s)<parent>.*</parent>", ""), "artifactId")
                                .get(0));
            }
        }
        return facts;
    }

    private static List<String> elements(String xml, String name) {
        return Pattern.compile("(?<=<" + name + ">)[^<]*")
                .matcher(xml.replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static void compile(Path sources, Path classes, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
        arguments.addAll(List.of(options));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", errors).isZero();
    }
}
