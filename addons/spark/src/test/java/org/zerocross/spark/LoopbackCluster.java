package org.zerocross.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * Starts Spark's own executors as JVMs on this machine. Spark's {@code local-cluster} does too, but its master and
 * workers serve web pages whatever {@code spark.ui.enabled} says.
 */
public final class LoopbackCluster implements ExternalClusterManager {
    /** spark-submit accepts any master that begins with "local". */
    static final String MASTER = "local-executors";

    static final int EXECUTORS = 2;

    @Override
    public boolean canCreate(String master) {
        return MASTER.equals(master);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext spark, String master) {
        return new TaskSchedulerImpl(spark);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext spark, String master, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, spark.env().rpcEnv()) {
            @Override
            public void start() {
                super.start();
                for (int id = 0; id < EXECUTORS; id++) {
                    launch(id, spark.env().rpcEnv().address().hostPort(), applicationId());
                }
            }

            @Override
            public boolean sufficientResourcesRegistered() {
                return totalRegisteredExecutors().get() == EXECUTORS;
            }
        };
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    /** An executor exits when its driver does. */
    private static void launch(int id, String driver, String application) {
        List<String> command = LocalSpark.java(
                System.getProperty("java.class.path"), "org.apache.spark.executor.CoarseGrainedExecutorBackend");
        command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + driver, "--app-id", application));
        command.addAll(List.of("--executor-id", String.valueOf(id), "--cores", "1"));
        command.addAll(List.of("--hostname", LocalSpark.LOOPBACK, "--bind-address", LocalSpark.LOOPBACK));
        try {
            new ProcessBuilder(command).inheritIO().start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
