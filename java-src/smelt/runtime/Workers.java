package smelt.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * The threads of a job.
 *
 * @param threads how many may work at once, the calling one included
 * @param executor where the others come from
 */
public record Workers(int threads, Executor executor) {
    /** All cores, through daemon threads that end when they have been idle for a while. */
    public static final Workers ALL =
            new Workers(Runtime.getRuntime().availableProcessors(), Executors.newCachedThreadPool(Workers::daemon));

    private static final long STACK_BYTES = 16L << 20;

    private static Thread daemon(Runnable work) {
        var thread = new Thread(null, work, "smelt-worker", STACK_BYTES, false);
        thread.setDaemon(true);
        return thread;
    }
}
