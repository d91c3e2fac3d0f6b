package org.zerocross.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** While open, turns Ctrl-C into an interrupt of the opening thread, and holds the exit until that has saved its work. */
public final class Interruption implements AutoCloseable {
    /** A model that is stuck in a callback never sees the interrupt. */
    private static final int PATIENCE_SECONDS = 2;

    private static volatile @Nullable Interruption open;

    private final Thread worker = Thread.currentThread();
    private final Runnable rescue;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final CountDownLatch saved = new CountDownLatch(1);

    private Interruption(Runnable rescue) {
        this.rescue = rescue;
    }

    /** Opens one. If the work does not stop, {@code rescue} runs on another thread and saves what it can. */
    public static Interruption open(Runnable rescue) {
        Interruption interruption = new Interruption(rescue);
        open = interruption;
        return interruption;
    }

    /** Runs the process's command. If Ctrl-C ends it inside the model, the user is told where. */
    public static int watch(IntSupplier command) {
        Thread hook = new Thread(Interruption::shutDown);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return command.getAsInt();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException exiting) {
                // The hook is running, and ends the process.
            }
        }
    }

    private static void shutDown() {
        Interruption interruption = open;
        if (interruption != null) {
            interruption.stopWork();
        }
        Thread.getAllStackTraces().values().stream()
                .map(Failure::modelLines)
                .filter(lines -> !lines.isEmpty())
                .distinct()
                .forEach(lines -> System.err.println("zerocross: stopped inside the model" + lines));
    }

    /** Says that the work has stopped, so that the saving may take as long as it needs. Clears the interrupt. */
    public synchronized void workStopped() {
        stopped.countDown();
        Thread.interrupted();
    }

    private void stopWork() {
        synchronized (this) {
            if (stopped.getCount() > 0) {
                worker.interrupt();
            }
        }
        try {
            if (stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                saved.await();
            } else {
                rescue.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        System.out.flush();
        open = null;
        stopped.countDown();
        saved.countDown();
    }
}
