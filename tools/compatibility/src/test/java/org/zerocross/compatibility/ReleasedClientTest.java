package org.zerocross.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs a program and a plugin that were written against a release. The program returns pairs of a computed value and its
 * closed form.
 */
class ReleasedClientTest {
    @TempDir
    Path classes;

    static Iterable<Path> clients() throws IOException {
        return Checkout.releases().stream()
                .filter(release -> Files.exists(release.resolve("client")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("clients")
    void whatWasCompiledAgainstTheReleaseRuns(Path release) throws Exception {
        assertRuns(release.resolve("client.jar"), release);
    }

    @ParameterizedTest
    @MethodSource("clients")
    void itsSourcesStillCompileAndRun(Path release) throws Exception {
        Checkout.compile(release.resolve("client"), classes, "-proc:none", "-cp", Checkout.CLASS_PATH);
        assertRuns(classes, release);
    }

    @SuppressWarnings("unchecked")
    private void assertRuns(Path program, Path release) throws Exception {
        URL[] path = {program.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            var study = (Function<Path, Map<String, double[]>>)
                    loader.loadClass("client.Study").getConstructor().newInstance();
            assertThat(study.apply(release.resolve("client.jar")))
                    .isNotEmpty()
                    .allSatisfy((what, pair) -> assertThat(pair[0]).as(what).isCloseTo(pair[1], within(1e-5)));
        }
    }
}
