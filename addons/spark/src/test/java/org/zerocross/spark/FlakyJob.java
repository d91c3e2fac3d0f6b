package org.zerocross.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.zerocross.runtime.ensemble.Ensemble;
import org.zerocross.runtime.ensemble.Member;

/** An application for spark-submit, one of whose members meets an I/O error once, halfway through its task. */
public final class FlakyJob {
    static final int MEMBERS = 8000;
    static final int PARTITIONS = 8;
    static final int FAILING_MEMBER = 2500;

    private FlakyJob() {}

    static Ensemble balls() {
        return Ensemble.of(MEMBERS, FlakyJob::ball, 3).solver("Ralston").option("h", 0.01);
    }

    private static RandomBall ball(Member member) {
        TaskContext task = TaskContext.get();
        if (member.index() == FAILING_MEMBER && task != null && task.attemptNumber() == 0) {
            throw new UncheckedIOException(new IOException("This read fails once"));
        }
        return new RandomBall(member, 0.7);
    }

    /** Takes a plugins folder, a folder in which each attempt at a task leaves a note, and two folders to write. */
    public static void main(String[] args) {
        String notes = args[1];
        FilterFunction<Row> leaveNote = row -> {
            TaskContext task = TaskContext.get();
            if (row.getLong(0) % (MEMBERS / PARTITIONS) == 0) {
                Files.writeString(
                        Path.of(notes, task.partitionId() + "." + task.attemptNumber()),
                        String.valueOf(ProcessHandle.current().pid()));
            }
            return true;
        };
        SparkSession spark = SparkSession.builder().getOrCreate();
        SparkEnsemble.of(spark, FlakyJob::balls)
                .plugins(Path.of(args[0]))
                .partitions(PARTITIONS)
                .finalStates()
                .filter(leaveNote)
                .write()
                .parquet(args[2]);
        BallStudy.save(spark, args[3]);
        spark.stop();
    }
}
