package org.zerocross.runtime.ensemble;

import java.util.Spliterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs members on a pool and hands their values to one reader, in order.
 *
 * <p>Workers claim one member at a time, or a few while members are quick, which balances any mix of costs. They stay
 * within a window ahead of the reader, which bounds memory. A worker that finds the window full retires and the reader
 * hires it again, so a stream that is abandoned leaves no thread behind.
 */
final class OrderedWork<T> implements Spliterator<T>, AutoCloseable {
    private static final int WINDOW_PER_THREAD = 1024;
    /** Waking the reader costs about as much as a small member, so it is woken for many at once. */
    private static final int MEMBERS_PER_WAKE_UP = 512;

    /** Claiming quick members singly has the cores pass the counter and the window's cache lines to and fro. */
    private static final int LARGEST_CLAIM = 64;

    private static final long QUICK_CLAIM_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long LONGEST_NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    /** Quick members finish within this, so that a cancelled run of them has no gaps. */
    private static final long GRACE_MILLIS = 200;
    /** A model that is stuck in a callback never sees its interrupt. */
    private static final long PATIENCE_MILLIS = 1000;

    private final long size;
    private final int threads;
    private final LongFunction<MemberResult> runner;
    private final Function<? super MemberResult, ? extends T> mapper;
    private final LongConsumer progress;
    private final ThreadPoolExecutor pool;
    private final AtomicReferenceArray<@Nullable Supplier<T>> window;
    private final AtomicLong claimed = new AtomicLong();
    private final AtomicInteger working = new AtomicInteger();
    private final LongAdder finished = new LongAdder();
    private volatile long claimLimit;
    private volatile boolean abandoned;
    private volatile @Nullable Thread reader;
    private long next;
    private boolean cancelled;

    OrderedWork(
            long size,
            int threads,
            LongFunction<MemberResult> runner,
            Function<? super MemberResult, ? extends T> mapper,
            LongConsumer progress) {
        this.size = size;
        this.threads = (int) Math.max(1, Math.min(threads, size));
        this.runner = runner;
        this.mapper = mapper;
        this.progress = progress;
        this.window = new AtomicReferenceArray<>(this.threads * WINDOW_PER_THREAD);
        this.pool = new ThreadPoolExecutor(
                this.threads, this.threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), OrderedWork::daemon);
        pool.allowCoreThreadTimeOut(true);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "zerocross-ensemble");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        try {
            Supplier<T> value = take();
            if (value == null) {
                close();
                progress.accept(finished.sum());
                return false;
            }
            action.accept(value.get());
            return true;
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private @Nullable Supplier<T> take() {
        while (next < size) {
            if (!cancelled && Thread.currentThread().isInterrupted()) {
                close();
            }
            if (cancelled && next >= claimed.get()) {
                throw cancellation();
            }
            Supplier<T> value = window.get(slot(next));
            if (value != null) {
                window.lazySet(slot(next++), null);
                if (next % MEMBERS_PER_WAKE_UP == 0) {
                    keepGoing();
                }
                return value;
            }
            if (cancelled) {
                next++;
            } else {
                keepGoing();
                nap();
            }
        }
        if (finished.sum() < size) {
            throw cancellation();
        }
        return null;
    }

    private CancellationException cancellation() {
        return new CancellationException("Cancelled after " + finished.sum() + " of " + size + " members");
    }

    private int slot(long index) {
        return (int) (index % window.length());
    }

    private void keepGoing() {
        if (!cancelled) {
            reader = Thread.currentThread();
            claimLimit = next + Math.min(window.length(), size - next);
            for (int idle = threads - working.get(); idle > 0 && claimed.get() < claimLimit; idle--) {
                working.incrementAndGet();
                pool.execute(this::work);
            }
        }
        progress.accept(finished.sum());
    }

    private void nap() {
        if (window.get(slot(next)) == null) {
            LockSupport.parkNanos(this, LONGEST_NAP_NANOS);
        }
    }

    private void work() {
        try {
            int wanted = 1;
            for (long first = claimed.get(); first < claimLimit; first = claimed.get()) {
                // Claims shrink towards the end, so that the workers finish together.
                long share = Math.min((size - first) / threads / LARGEST_CLAIM, claimLimit - first);
                long end = first + Math.max(1, Math.min(wanted, share));
                if (claimed.compareAndSet(first, end)) {
                    wanted = run(first, end) < QUICK_CLAIM_NANOS ? Math.min(2 * wanted, LARGEST_CLAIM) : 1;
                }
            }
        } finally {
            working.decrementAndGet();
            LockSupport.unpark(reader);
        }
    }

    /** Returns the nanoseconds that the members took. */
    private long run(long first, long end) {
        long begun = System.nanoTime();
        for (long index = first; index < end && !abandoned; index++) {
            run(index);
        }
        return System.nanoTime() - begun;
    }

    private void run(long index) {
        Supplier<T> value;
        try {
            MemberResult result = runner.apply(index);
            // A model that interrupts its own thread must not stop the next member too.
            Thread.interrupted();
            if (abandoned) {
                return;
            }
            T mapped = mapper.apply(result);
            value = () -> mapped;
        } catch (Throwable thrown) {
            if (abandoned) {
                return;
            }
            value = () -> rethrow(thrown);
        }
        finished.increment();
        window.lazySet(slot(index), value);
        if (index % MEMBERS_PER_WAKE_UP == MEMBERS_PER_WAKE_UP - 1) {
            LockSupport.unpark(reader);
        }
    }

    private T rethrow(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
    }

    /** Starts no more members, and stops those that are running. The values that are ready can still be read. */
    @Override
    public void close() {
        if (cancelled) {
            return;
        }
        cancelled = true;
        claimLimit = 0;
        pool.shutdown();
        boolean interrupted = Thread.interrupted();
        try {
            if (!pool.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                abandon();
                pool.awaitTermination(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException again) {
            interrupted = true;
            abandon();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void abandon() {
        abandoned = true;
        pool.shutdownNow();
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return size - next;
    }

    /** Not SIZED, with which {@code count()} would run nothing. */
    @Override
    public int characteristics() {
        return ORDERED;
    }
}
