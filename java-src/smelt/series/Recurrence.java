package smelt.series;

import java.util.List;
import java.util.Optional;
import smelt.algebra.ExactField;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.runtime.Route;

/** The recurrence for the terms of the solutions of a local system, reduced exactly or only in modular images. */
sealed interface Recurrence<C> permits ReducedSystem, LiftedRecurrence {
    /** That for z, where y = exp(Q) z. The exact reduction is given up as soon as its numbers swell. */
    static <C> Recurrence<C> of(LocalSystem<C> system, Polynomial<C> exponential) {
        if (!system.isFinite() || Route.isDirect(false)) {
            return new ReducedSystem<>(system, exponential, multiplier -> {});
        }
        Optional<Recurrence<C>> exact = Route.isDirect(true)
                ? Swell.unlessSwollen(
                        ExactField.of(exponential.field()), watch -> new ReducedSystem<>(system, exponential, watch))
                : Optional.empty();
        return exact.orElseGet(() -> new LiftedRecurrence<>(system, exponential));
    }

    /** One for each diagonal block. That of a right-hand side comes first, if there is one. */
    List<Polynomial<C>> indicialPolynomials();

    /** The solutions that a rule picks over an exact extension of the constants. */
    <E> List<SeriesTerms<E>> solutions(Morphism<C, E> embedding, Selection<E> selection);
}
