package smelt.runtime;

import java.util.Map;

/** Short ways to make a {@link SmeltException}. */
public final class Errors {
    private Errors() {}

    public static SmeltException invalid(String message) {
        return new SmeltException(ErrorType.INVALID, message);
    }

    public static SmeltException unsupported(String message) {
        return new SmeltException(ErrorType.UNSUPPORTED, message);
    }

    public static SmeltException interrupted() {
        return new SmeltException(ErrorType.TIMEOUT, "the computation was interrupted");
    }

    public static SmeltException internal(String message) {
        return new SmeltException(ErrorType.INTERNAL, "a bug in smelt, please report it with the problem: " + message);
    }

    public static SmeltException notFullRank(int rank, int unknowns) {
        return new SmeltException(
                ErrorType.NOT_FULL_RANK,
                "the system has rank " + rank + " in " + unknowns + (unknowns == 1 ? " unknown" : " unknowns")
                        + ", so its solutions hold an arbitrary function; add an independent equation or drop an unknown",
                Map.of("rank", rank));
    }
}
