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

    /**
     * Finds the closed forms for equations as a person writes them, such as {@code x*y'' + 2*y' = 0}.
     *
     * @throws smelt.runtime.SmeltException if the input is bad, or the problem cannot be answered in full
     * @see Problem#builder(String)
     */
    public static Answer solve(String equations) {
        return solve(Problem.builder(equations).build());
    }
}
