package org.zerocross.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error that appears only on a terminal, once the work has lasted a while. It is thread-safe. */
public final class Progress implements AutoCloseable {
    /** Set by the launcher if standard error is a terminal, which Java cannot find out. */
    public static final String COLUMNS_PROPERTY = "zerocross.terminal.columns";

    private static final Duration DELAY = Duration.ofMillis(1500);
    private static final int REFRESH_MILLIS = 200;

    private final String task;
    private final long total;
    private final PrintStream terminal = System.err;
    private final int columns = Integer.getInteger(COLUMNS_PROPERTY, 0);
    private final AtomicLong done = new AtomicLong();
    private final Timer timer = new Timer("progress", true);
    private @Nullable ProgressBar bar;
    private volatile boolean closed;

    private Progress(String task, long total) {
        this.task = task;
        this.total = total;
    }

    /** Begins a task of {@code total} units. */
    public static Progress start(String task, long total) {
        Progress progress = new Progress(task, total);
        if (progress.canAppear()) {
            TimerTask refresh = new TimerTask() {
                @Override
                public void run() {
                    progress.refresh();
                }
            };
            progress.timer.schedule(refresh, DELAY.toMillis(), REFRESH_MILLIS);
        }
        return progress;
    }

    /** Returns false if nobody would see the bar, so that measuring progress is a waste. */
    public boolean canAppear() {
        return columns > 0;
    }

    public void advance() {
        done.incrementAndGet();
    }

    public void advanceTo(long units) {
        done.lazySet(units);
    }

    private synchronized void refresh() {
        if (closed) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REFRESH_MILLIS)
                    .continuousUpdate()
                    .startsFrom(done.get(), DELAY)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, Math.min(columns - 1, 100)))
                    .build();
        }
        bar.stepTo(done.get());
    }

    private void draw(String line) {
        synchronized (timer) {
            if (!closed) {
                terminal.print("\r" + line + "\r");
                terminal.flush();
            }
        }
    }

    /** Erases the bar. */
    @Override
    public synchronized void close() {
        timer.cancel();
        synchronized (timer) {
            if (bar != null) {
                draw(" ".repeat(columns - 1));
            }
            closed = true;
        }
        if (bar != null) {
            bar.close();
        }
    }
}
