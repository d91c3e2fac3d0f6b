package org.zerocross.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs. */
final class Manual {
    /** Tests run in their module's folder. */
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private static final Pattern JAVA_BLOCK =
            Pattern.compile("(?:^<!-- from: (\\S+) -->\\n+)?^```java\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    /** A block of Java. The source is the file that it is an excerpt of, or null. */
    record Block(Path page, int line, String source, String code) {}

    private Manual() {}

    static List<Path> pages() {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Block> blocks(Path page) {
        String text = read(page);
        return JAVA_BLOCK
                .matcher(text)
                .results()
                .map(match -> new Block(
                        page,
                        (int) text.substring(0, match.start(2)).lines().count() + 1,
                        match.group(1),
                        match.group(2)))
                .toList();
    }

    static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
