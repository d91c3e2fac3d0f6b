package org.zerocross.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a small module before and after one change, to show what the check passes and what it fails. */
class ApiListingTest {
    private static final String SOURCE = """
            module org.zerocross.sample { exports org.zerocross.sample; }
            ---
            package org.zerocross.sample;
            import java.util.List;
            public class Api {
                public static final int LIMIT = 1;
                public enum Mode { ON, OFF }
                public interface Listener { void heard(); }
                public static class Base {}
                public static class Model extends Base implements Cloneable { public double rate() { return 1; } }
                public static void run(List<? extends Model> models) {}
                protected void hook() {}
                void hidden() {}
            }
            """;

    @TempDir
    static Path folder;

    private static List<String> released;

    @BeforeAll
    static void release() throws Exception {
        released = List.copyOf(listing(SOURCE).facts());
    }

    private static ApiListing listing(String text) throws Exception {
        Path sources = Files.createTempDirectory(folder, "sources");
        Path classes = Files.createTempDirectory(folder, "classes");
        String[] files = text.split("---", -1);
        Files.writeString(sources.resolve("module-info.java"), files[0]);
        Files.writeString(sources.resolve("Api.java"), files[1]);
        Checkout.compile(sources, classes, "-proc:none", "-cp", classes.toString());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            return new ApiListing(List.of(classes), loader);
        }
    }

    private static List<String> breachesAfter(String before, String after) throws Exception {
        assertThat(SOURCE).contains(before);
        return listing(SOURCE.replace(before, after)).breaches(released);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void hidden() {}  | public void added() {} public interface Added { void added(); }
            void heard();     | default void heard() {} default void added() {}
            ON, OFF           | ON, OFF, AUTO
            ? extends Model   | ? extends Base
            """)
    void anAdditionPasses(String before, String after) throws Exception {
        assertThat(breachesAfter(before, after)).isEmpty();
    }

    @Test
    void aMemberMayMoveToASuperclass() throws Exception {
        String rate = "{ public double rate() { return 1; } }";
        String moved = SOURCE.replace(rate, "{}").replace("Base {}", "Base " + rate);
        assertThat(listing(moved).breaches(released)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public double rate            | double rate                        | Model#rate(): double
            public double rate            | protected double rate              | Model#rate(): double
            public double rate            | public final double rate           | rate() can be overridden
            public double rate            | public float rate                  | Model#rate(): double
            public static void run        | public void run                    | static void
            models) {}                    | models) throws Exception {}        | Api#run
            ? extends Model               | Model                              | Api#run
            protected void hook           | private void hook                  | hook(): void in subclasses
            public static final int       | static final int                   | LIMIT
            ON, OFF                       | ON                                 | Mode#OFF
            public interface              | interface                          | Listener is an interface
            void heard();                 | void heard(); void added();        | Listener demands added()
            static class Model            | static final class Model           | Model can be extended
            static class Model            | abstract static class Model        | Model#new()
            implements Cloneable          | ''                                 | is a Cloneable
            exports org.zerocross.sample; | ''                                 | exports org.zerocross.sample
            """)
    void aRemovalOrANewDemandFails(String before, String after, String breach) throws Exception {
        assertThat(breachesAfter(before, after)).anyMatch(line -> line.contains(breach));
    }

    @Test
    void theRemovalOfAWholeModuleFails() throws Exception {
        assertThat(new ApiListing(List.of(), getClass().getClassLoader()).breaches(released))
                .contains("Gone: module org.zerocross.sample", "Gone: sample.Api is a class");
    }

    @Test
    void aModuleThatLeavesTheBuildIsNoLongerListed() throws Exception {
        for (String name : List.of("kept", "dropped")) {
            Path pom = Files.createDirectory(folder.resolve(name)).resolve("pom.xml");
            Files.writeString(
                    pom, "<parent><artifactId>top</artifactId></parent><artifactId>" + name + "</artifactId>");
        }
        Files.writeString(folder.resolve("pom.xml"), "<module>kept</module><!-- <module>dropped</module> -->");
        assertThat(Checkout.artifacts(folder)).containsExactly("artifact kept");
    }
}
