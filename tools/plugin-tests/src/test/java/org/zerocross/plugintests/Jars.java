package org.zerocross.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars that this build has made or fetched, which are on the tests' class path. */
final class Jars {
    private Jars() {}

    static List<Path> startingWith(String... prefixes) {
        List<Path> all = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return Stream.of(prefixes)
                .flatMap(prefix -> {
                    List<Path> found = all.stream()
                            .filter(jar -> jar.getFileName().toString().startsWith(prefix))
                            .toList();
                    assertThat(found).as(prefix).isNotEmpty();
                    return found.stream();
                })
                .toList();
    }

    static String path(List<Path> first, Path... more) {
        return Stream.concat(first.stream(), Stream.of(more))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
