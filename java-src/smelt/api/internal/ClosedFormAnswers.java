package smelt.api.internal;

import smelt.runtime.Errors;

/** The kinds {@code dalembertian} and {@code closed-form}. */
final class ClosedFormAnswers {
    private ClosedFormAnswers() {}

    static Outcome solve(Data problem, SystemSpec spec, String kind) {
        throw Errors.unsupported("there is no solver for the kind " + kind);
    }
}
