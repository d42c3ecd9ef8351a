package smelt.runtime;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads independent work over all cores. Only daemon threads are used. */
public final class Parallel {
    private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;
    private static final long POLL_MILLISECONDS = 20;

    private Parallel() {}

    /**
     * The results of {@code task} at 0 to {@code count - 1}, in order. The caller works too and never waits for a task
     * that has not begun, so calls may nest. No task is running when this returns or throws.
     */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        Job job = Job.current();
        var results = new AtomicReferenceArray<T>(count);
        var failures = new AtomicReferenceArray<Throwable>(count);
        var failed = new AtomicBoolean();
        var next = new AtomicInteger();
        var finished = new Semaphore(0);
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                int index = i;
                try {
                    if (!failed.get()) {
                        results.set(index, job.run(() -> {
                            Job.checkpoint();
                            return task.apply(index);
                        }));
                    }
                } catch (RuntimeException | Error error) {
                    failures.set(index, error);
                    failed.set(true);
                } finally {
                    finished.release();
                }
            }
        };
        for (int i = 0; i < Math.min(HELPERS, count - 1); i++) {
            ForkJoinPool.commonPool().execute(worker);
        }
        worker.run();
        // Waiting on a semaphore would clear the owner's interrupt flag, which the helpers must still see.
        while (!finished.tryAcquire(count)) {
            LockSupport.parkNanos(20_000);
        }
        for (int i = 0; i < count; i++) {
            if (failures.get(i) != null) {
                throw unchecked(failures.get(i));
            }
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Runs library code that has no checkpoints on a thread of its own, and stops waiting for it at the deadline. */
    public static <T> T abandonable(Supplier<T> work) {
        var task = new FutureTask<T>(work::get);
        var thread = new Thread(task, "smelt-library-call");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            Job.checkpoint();
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                continue;
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new SmeltException(ErrorType.TIMEOUT, "the computation was interrupted");
            } catch (ExecutionException failure) {
                throw unchecked(Objects.requireNonNullElse(failure.getCause(), failure));
            }
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
