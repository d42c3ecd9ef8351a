package smelt.api.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole answer. */
public record Report(Outcome outcome, double seconds) {
    public Solutions solutions() {
        if (outcome instanceof Solutions solutions) {
            return solutions;
        }
        throw new IllegalStateException("this answer holds no space of solutions");
    }

    /** The answer in the form of the batch protocol, with expressions as trees. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("status", "ok");
        data.putAll(outcome.data());
        data.put("seconds", seconds);
        return data;
    }

    public String text() {
        return outcome.text();
    }
}
