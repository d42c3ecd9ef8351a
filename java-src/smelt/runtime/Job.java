package smelt.runtime;

import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The setting of one computation. It is bound to the thread while the computation runs, and {@link Parallel} hands it on.
 *
 * @param timeout the time allowed from {@code start}, in nanoseconds
 * @param owner the thread whose interruption cancels the job
 * @param seed the source of all primes and evaluation points
 */
public record Job(
        long start, long timeout, @Nullable Thread owner, long seed, Map<Limit, Integer> limits, Route route) {
    private static final Job UNBOUNDED = new Job(0, Long.MAX_VALUE, null, 0, Map.of(), Route.AUTOMATIC);
    private static final ThreadLocal<Job> CURRENT = ThreadLocal.withInitial(() -> UNBOUNDED);

    /** A job that starts now and belongs to the calling thread. */
    public static Job of(long timeout, long seed, Map<Limit, Integer> limits, Route route) {
        return new Job(System.nanoTime(), timeout, Thread.currentThread(), seed, Map.copyOf(limits), route);
    }

    public static Job current() {
        return CURRENT.get();
    }

    /** A fresh generator. It gives the same numbers for the same job and {@code purpose}, on any thread. */
    public static SplittableRandom random(long purpose) {
        return new SplittableRandom(current().seed * 1_000_003 + purpose);
    }

    /** Ends the current job if it is late or cancelled. Every long loop calls this. */
    public static void checkpoint() {
        Job job = current();
        if (job.owner != null && job.owner.isInterrupted()) {
            throw new SmeltException(ErrorType.TIMEOUT, "the computation was interrupted");
        }
        if (job.timeout != Long.MAX_VALUE && System.nanoTime() - job.start >= job.timeout) {
            String seconds =
                    BigDecimal.valueOf(job.timeout, 9).stripTrailingZeros().toPlainString();
            throw new SmeltException(ErrorType.TIMEOUT, "no answer within the timeout of " + seconds + " s");
        }
    }

    /** Runs {@code work} as this job. Exhausted memory or stack comes out as a {@code limit} error. */
    public <T> T run(Supplier<T> work) {
        Job outer = current();
        CURRENT.set(this);
        try {
            return work.get();
        } catch (OutOfMemoryError error) {
            throw new SmeltException(
                    ErrorType.LIMIT, "out of memory; give the JVM a larger heap with -Xmx", Map.of("limit", "memory"));
        } catch (StackOverflowError error) {
            throw new SmeltException(
                    ErrorType.LIMIT, "out of stack; give the JVM a larger one with -Xss", Map.of("limit", "stack"));
        } finally {
            CURRENT.set(outer);
        }
    }
}
