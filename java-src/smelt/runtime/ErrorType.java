package smelt.runtime;

import java.util.Locale;

/** The kinds of failure. */
public enum ErrorType {
    /** Text that is not well formed. */
    PARSE,
    /** Well-formed input that is not a linear problem. */
    INVALID,
    /** The solutions hold an arbitrary function. */
    NOT_FULL_RANK,
    /** A valid problem that smelt has no complete method for. */
    UNSUPPORTED,
    /** A size limit was passed, or memory ran out. */
    LIMIT,
    /** The deadline passed, or the calling thread was interrupted. */
    TIMEOUT,
    /** A fault in smelt itself, such as a result that failed its check. */
    INTERNAL;

    /** The name used in answers, such as {@code not-full-rank}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
