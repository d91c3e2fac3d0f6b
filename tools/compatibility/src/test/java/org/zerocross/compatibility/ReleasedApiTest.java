package org.zerocross.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiTest {
    private static ApiListing current;

    /** The property comes from {@code tools/api-check --record}. A release's listing is never overwritten. */
    @BeforeAll
    static void list() throws Exception {
        current = Checkout.api();
        String release = System.getProperty("record", "");
        if (!release.isEmpty()) {
            Path folder = Files.createDirectories(Checkout.RELEASES.resolve(release));
            Files.write(folder.resolve("api.txt"), current.facts(), StandardOpenOption.CREATE_NEW);
        }
    }

    @ParameterizedTest
    @MethodSource("org.zerocross.compatibility.Checkout#releases")
    void allThatWasReleasedIsStillThere(Path release) throws Exception {
        List<String> released = Files.readAllLines(release.resolve("api.txt"));
        assertThat(released).isNotEmpty();
        assertThat(current.breaches(released)).isEmpty();
    }
}
