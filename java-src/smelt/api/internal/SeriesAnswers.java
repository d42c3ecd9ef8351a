package smelt.api.internal;

import smelt.runtime.Errors;

/** The kinds {@code laurent}, {@code regular} and {@code formal}. */
final class SeriesAnswers {
    private SeriesAnswers() {}

    static Outcome solve(Data problem, SystemSpec spec, String kind) {
        throw Errors.unsupported("there is no solver for the kind " + kind);
    }
}
