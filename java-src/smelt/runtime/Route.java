package smelt.runtime;

/** Whether to compute in the constant field itself or in its modular images. Both give the same answer. */
public enum Route {
    /** Direct for small problems, modular for the rest. */
    AUTOMATIC,
    DIRECT,
    MODULAR;

    /** Whether the current job takes the direct route for a task that is {@code small} or not. */
    public static boolean isDirect(boolean small) {
        Route route = Job.current().settings.route();
        return route == AUTOMATIC ? small : route == DIRECT;
    }
}
