package org.zerocross.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.zerocross.runtime.ensemble.Ensemble;

/** An application for spark-submit, one of whose tasks fails once, halfway through writing its rows. */
public final class FlakyJob {
    static final int MEMBERS = 8000;
    static final int PARTITIONS = 8;
    static final int FAILING_MEMBER = 2500;

    private FlakyJob() {}

    static Ensemble balls() {
        return Ensemble.of(MEMBERS, member -> new Ball(member, 0.7), 3)
                .solver("Ralston")
                .option("h", 0.01);
    }

    /** Takes a plugin jar, a folder in which each attempt at a task leaves a note, and two folders to write. */
    public static void main(String[] args) {
        String notes = args[1];
        FilterFunction<Row> failOnce = row -> {
            TaskContext task = TaskContext.get();
            if (row.getLong(0) % (MEMBERS / PARTITIONS) == 0) {
                Files.writeString(
                        Path.of(notes, task.partitionId() + "." + task.attemptNumber()),
                        String.valueOf(ProcessHandle.current().pid()));
            }
            if (row.getLong(0) == FAILING_MEMBER && task.attemptNumber() == 0) {
                throw new IllegalStateException("This task fails once");
            }
            return true;
        };
        SparkSession spark = SparkSession.builder().getOrCreate();
        SparkEnsemble.of(spark, FlakyJob::balls)
                .plugins(Path.of(args[0]))
                .partitions(PARTITIONS)
                .finalStates()
                .filter(failOnce)
                .write()
                .parquet(args[2]);
        BallStudy.save(spark, args[3]);
        spark.stop();
    }
}
