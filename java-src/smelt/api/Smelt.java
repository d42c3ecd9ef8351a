package smelt.api;

import smelt.api.internal.Engine;

/** The solver. It keeps no state, so any number of threads may call it at once. */
public final class Smelt {
    private Smelt() {}

    /**
     * Finds all solutions of the kind that the problem asks for. Interrupting the calling thread cancels the work.
     *
     * @throws smelt.runtime.SmeltException if the input is bad, or the problem cannot be answered in full
     */
    public static Answer solve(Problem problem) {
        return new Answer(Engine.solve(problem.data()));
    }
}
