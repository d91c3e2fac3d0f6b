package org.zerocross.testkit;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one solver's checks on threads that can be left behind, since Java cannot end a call that never returns. After
 * the first such check it runs no more: each would cost the same wait, and another core.
 */
final class Watchdog {
    private static final int WAITS = 20;

    private final Duration patience;
    private volatile @Nullable String stuck;

    Watchdog(Duration patience) {
        this.patience = patience;
    }

    /** Returns what the body returns, and turns whatever else happens into an {@link AssertionError}. */
    String run(String name, Supplier<String> body) {
        if (stuck != null) {
            throw new AssertionError("not run, because '" + stuck + "' did not end");
        }
        FutureTask<String> work = new FutureTask<>(body::get);
        Thread thread = new Thread(work, "zerocross-check");
        thread.setDaemon(true);
        thread.start();
        try {
            return await(work);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof AssertionError failure ? failure : new AssertionError(e.getCause());
        } catch (TimeoutException e) {
            stuck = name;
            throw timeout(thread.getStackTrace());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("it was interrupted", e);
        } finally {
            work.cancel(true);
        }
    }

    /** Counts short waits and not the clock, so that a process that was suspended loses only one of them. */
    private String await(FutureTask<String> work) throws ExecutionException, InterruptedException, TimeoutException {
        for (int waits = 1; ; waits++) {
            try {
                return work.get(patience.toMillis() / WAITS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (waits == WAITS) {
                    throw e;
                }
            }
        }
    }

    private AssertionError timeout(StackTraceElement[] frames) {
        String where = Arrays.stream(frames)
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                .findFirst()
                .map(frame -> "; it was in " + frame)
                .orElse("");
        AssertionError failure =
                new AssertionError("it did not end within " + patience.toMillis() / 1e3 + " s" + where);
        failure.setStackTrace(frames);
        return failure;
    }
}
