package org.zerocross.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;

/** Settings that keep Spark on this machine, with no web UI. */
final class LocalSpark {
    static final String LOOPBACK = "127.0.0.1";
    static final Map<String, String> SETTINGS = Map.of(
            "spark.ui.enabled",
            "false",
            "spark.driver.host",
            LOOPBACK,
            "spark.driver.bindAddress",
            LOOPBACK,
            "spark.sql.shuffle.partitions",
            "2");

    private LocalSpark() {}

    /** Returns a command line for one of Spark's JVMs, to which arguments can be added. */
    static List<String> java(String classPath, String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx1g", "-cp", classPath, mainClass));
        return command;
    }

    static SparkSession start() {
        SparkSession.Builder builder = SparkSession.builder().master("local[2]").appName("zerocross");
        SETTINGS.forEach(builder::config);
        return builder.getOrCreate();
    }
}
