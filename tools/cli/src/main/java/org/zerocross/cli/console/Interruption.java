package org.zerocross.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While open, turns Ctrl-C into an interrupt of the opening thread, and holds the exit until that has saved its work. */
public final class Interruption implements AutoCloseable {
    /** A model that is stuck in a callback never sees the interrupt. */
    private static final int PATIENCE_SECONDS = 2;

    private final Thread worker = Thread.currentThread();
    private final Thread hook = new Thread(this::interruptAndWait);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final CountDownLatch saved = new CountDownLatch(1);

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Says that the work has stopped, so that the saving may take as long as it needs. Clears the interrupt. */
    public synchronized void workStopped() {
        stopped.countDown();
        Thread.interrupted();
    }

    private void interruptAndWait() {
        synchronized (this) {
            if (stopped.getCount() > 0) {
                worker.interrupt();
            }
        }
        try {
            if (stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                saved.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        System.out.flush();
        stopped.countDown();
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has just been released.
        }
    }
}
