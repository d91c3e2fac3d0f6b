package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.runtime.SolverRegistry;

/** Submits a job to two executor JVMs, whose Spark installation holds nothing of Zerocross. */
@EnabledIfSystemProperty(named = "cluster", matches = "true", disabledReason = "Starts three more JVMs; give -Dcluster")
class SeparateExecutorsTest {
    private static final Pattern NOT_PART_OF_SPARK =
            Pattern.compile("(zerocross|pf4j|java-semver|asm|ejml|jspecify)-.*");

    @TempDir
    Path folder;

    @Test
    void aTaskThatFailsOnceLosesAndDoublesNoMember() throws IOException, InterruptedException {
        Path plugin = Jars.ralston(folder);
        Path notes = Files.createDirectory(folder.resolve("notes"));
        String parquet = folder.resolve("balls").toString();
        String builtIn = folder.resolve("built-in").toString();

        long driver = submit(plugin.toString(), notes.toString(), parquet, builtIn);

        String[] attempts = notes.toFile().list();
        assertThat(attempts).containsExactlyInAnyOrder("0.0", "1.0", "2.0", "2.1", "3.0", "4.0", "5.0", "6.0", "7.0");
        Set<Long> executors = new HashSet<>();
        for (String attempt : attempts) {
            executors.add(Long.valueOf(Files.readString(notes.resolve(attempt))));
        }
        assertThat(executors).hasSize(LoopbackCluster.EXECUTORS).doesNotContain(driver);
        try (SolverRegistry registry = SolverRegistry.load(List.of(plugin));
                SparkSession spark = LocalSpark.start()) {
            assertThat(FinalState.in(spark.read().parquet(parquet).orderBy("member")))
                    .hasSize(FlakyJob.MEMBERS)
                    .allMatch(member -> member.status().equals("COMPLETED"))
                    .isEqualTo(FinalState.onThreads(FlakyJob.balls().registry(registry)));
            assertThat(FinalState.in(spark.read().parquet(builtIn).orderBy("member")))
                    .isEqualTo(FinalState.onThreads(BallStudy.balls()));
        }
    }

    /** Runs the job to its end, and returns the process id of its driver. */
    private long submit(String... arguments) throws IOException, InterruptedException {
        List<String> sparkJars = new ArrayList<>();
        List<String> ownJars = new ArrayList<>();
        sortClassPath(sparkJars, ownJars);
        List<String> command =
                LocalSpark.java(String.join(File.pathSeparator, sparkJars), "org.apache.spark.deploy.SparkSubmit");
        command.addAll(List.of("--master", LoopbackCluster.MASTER));
        command.addAll(List.of("--conf", "spark.scheduler.maxRegisteredResourcesWaitingTime=120s"));
        LocalSpark.SETTINGS.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
        command.addAll(List.of("--class", FlakyJob.class.getName()));
        command.addAll(List.of("--jars", String.join(",", ownJars.subList(1, ownJars.size())), ownJars.get(0)));
        command.addAll(List.of(arguments));

        Path log = folder.resolve("driver.log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("SPARK_LOCAL_IP", LocalSpark.LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", LocalSpark.LOOPBACK);
        Process driver =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            boolean succeeded = driver.waitFor(5, TimeUnit.MINUTES) && driver.exitValue() == 0;
            assertThat(succeeded)
                    .as("spark-submit said:%n%s", Files.readString(log))
                    .isTrue();
            return driver.pid();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    /** Divides the class path into Spark's jars and the application's, of which this job's is the first. */
    private void sortClassPath(List<String> sparkJars, List<String> ownJars) {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry);
            if (entry.isEmpty() || !Files.exists(path)) {
                continue;
            }
            if (Files.isDirectory(path)) {
                ownJars.add(Jars.pack(path, folder.resolve("module" + ownJars.size() + ".jar"))
                        .toString());
            } else if (NOT_PART_OF_SPARK.matcher(path.getFileName().toString()).matches()) {
                ownJars.add(entry);
            } else {
                sparkJars.add(entry);
            }
        }
    }
}
