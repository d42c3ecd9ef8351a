package smelt.runtime;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The one exception that smelt throws for a problem it cannot answer. */
public final class SmeltException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorType type;
    private final TreeMap<String, Object> details;

    public SmeltException(ErrorType type, String message) {
        this(type, message, Map.of());
    }

    public SmeltException(ErrorType type, String message, Map<String, ?> details) {
        super(message);
        this.type = type;
        this.details = new TreeMap<>(details);
    }

    public ErrorType type() {
        return type;
    }

    /** Facts for programs, such as {@code where}, {@code position}, {@code expected}, {@code rank} or {@code limit}. */
    public Map<String, Object> details() {
        return Collections.unmodifiableMap(details);
    }
}
