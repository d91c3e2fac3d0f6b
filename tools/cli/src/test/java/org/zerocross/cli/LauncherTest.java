package org.zerocross.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checkout's script with stand-ins for Maven and Java, which record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeACheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        write(checkout.resolve("pom.xml"), "");
        write(checkout.resolve("api/src/main/A.java"), "first");
        for (String script : List.of("zerocross", "tools/dist/src/bin/zerocross")) {
            Files.createDirectories(checkout.resolve(script).getParent());
            Files.copy(Path.of("../..", script), checkout.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        tool("java", "printf '%s\\n' \"$@\"");
        tool("mvn", """
                echo "$*" >>../builds
                if grep -q broken api/src/main/A.java; then echo '[ERROR] A.java:1: broken'; exit 1; fi
                mkdir -p tools/cli/target/launcher/lib
                touch tools/cli/target/launcher/zerocross-cli-1.jar
                """);
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        assertThat(launch().succeeded().err()).contains("building");
        write(checkout.resolve("addons/spark/src/main/B.java"), "not needed");
        assertThat(launch().succeeded().err()).isEmpty();
        write(checkout.resolve("api/src/main/A.java"), "second");
        launch().succeeded();

        assertThat(builds()).hasSize(2).allMatch(arguments -> arguments.contains("-pl tools/cli -am"));
    }

    @Test
    void passesArgumentsOnUnchangedFromAnyFolder() throws Exception {
        assertThat(launch().succeeded().out().lines())
                .contains(checkout.toRealPath() + "/target/launcher/lib/*")
                .endsWith("run", "a b*.java");
    }

    @Test
    void aFailedBuildIsShownAndNeverRunsTheOldOne() throws Exception {
        launch().succeeded();
        write(checkout.resolve("api/src/main/A.java"), "broken");

        assertThat(launch().failed(1, "A.java:1: broken", "build failed").out()).isEmpty();
        launch().failed(1, "build failed");
    }

    private Invocation launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        checkout.resolve("zerocross").toString(), "run", "a b*.java")
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, err);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds"));
    }

    private void tool(String name, String script) throws IOException {
        Path file = folder.resolve("bin").resolve(name);
        write(file, "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
