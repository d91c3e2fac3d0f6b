package org.zerocross.spark;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Ends a member whose task is killed. By default Spark only marks such a task, while a run listens to its thread's
 * interrupt. The thread is interrupted only within a member, since some of Spark's own I/O does not survive that.
 */
final class KillWatch {
    /** Prompt to a person, and of no cost to a task. */
    private static final long PERIOD_MILLIS = 100;

    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final TaskContext task;
    private @Nullable Thread running;

    private KillWatch(TaskContext task) {
        this.task = task;
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "zerocross-kill-watch");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        // An idle thread would keep the classes of a finished application.
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    /** Watches the task until it completes. */
    static KillWatch over(TaskContext task) {
        KillWatch watch = new KillWatch(task);
        Future<?> polls =
                TIMER.scheduleWithFixedDelay(watch::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        task.addTaskCompletionListener((TaskCompletionListener) completed -> polls.cancel(false));
        return watch;
    }

    /** Returns what the member gives, unless the task was killed: a member cut short must not become a row. */
    <T> T run(Supplier<T> member) {
        T result;
        setRunning(Thread.currentThread());
        try {
            result = member.get();
        } finally {
            setRunning(null);
            // Whether it is ours or the model's own, the interrupt must not reach Spark or the next member.
            Thread.interrupted();
        }
        if (task.isInterrupted()) {
            throw new CancellationException("The task was killed");
        }
        return result;
    }

    private synchronized void setRunning(@Nullable Thread thread) {
        running = thread;
    }

    private synchronized void poll() {
        if (running != null && task.isInterrupted()) {
            running.interrupt();
        }
    }
}
