package smelt.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Tells a listener about the progress of a job, once that has taken a second, and then a few times a second. */
public final class Monitor {
    private static final long QUIET = 1_000_000_000L;
    private static final long INTERVAL = 200_000_000L;

    private final Consumer<Progress> listener;
    private final AtomicLong steps = new AtomicLong();
    private volatile String stage = "reading the problem";
    private volatile long due = QUIET;

    public Monitor(Consumer<Progress> listener) {
        this.listener = listener;
    }

    /** Names what the current job does from now on. */
    public static void stage(String name) {
        Monitor monitor = Job.current().settings.monitor();
        if (monitor != null && !monitor.stage.equals(name)) {
            monitor.stage = name;
            monitor.steps.set(0);
        }
    }

    public static void step() {
        Monitor monitor = Job.current().settings.monitor();
        if (monitor != null) {
            monitor.steps.incrementAndGet();
        }
    }

    /** The listener is called by whichever thread of the job comes by, but never by two at once. */
    void tick(long elapsed) {
        if (elapsed >= due) {
            synchronized (this) {
                if (elapsed >= due) {
                    due = elapsed + INTERVAL;
                    tell(new Progress(stage, steps.get(), elapsed / 1e9));
                }
            }
        }
    }

    private void tell(Progress progress) {
        try {
            listener.accept(progress);
        } catch (RuntimeException thrown) {
            SmeltException error = Errors.invalid("the progress function threw " + thrown);
            error.initCause(thrown);
            throw error;
        }
    }
}
