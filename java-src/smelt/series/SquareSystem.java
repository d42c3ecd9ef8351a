package smelt.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import smelt.eg.Embracing;
import smelt.eg.Relation;
import smelt.ore.Calculus;

/**
 * As many equations as unknowns, with polynomial coefficients and right-hand sides.
 *
 * @param compatible false if they stand for more equations that contradict each other, unless they are homogeneous
 */
public record SquareSystem<C>(Calculus<C> calculus, List<Relation<C>> relations, boolean compatible) {
    /** The same solutions as those of a system of full rank. */
    public static <C> SquareSystem<C> of(Calculus<C> calculus, int unknowns, List<Relation<C>> relations) {
        if (relations.size() == unknowns) {
            return new SquareSystem<>(calculus, relations, true);
        }
        Embracing.Independent<C> independent = Embracing.independent(calculus, relations);
        return new SquareSystem<>(calculus, independent.relations(), independent.compatible());
    }

    public LocalSystem<C> in(Chart<C> chart) {
        return LocalSystem.of(calculus, chart, relations);
    }

    public SeriesSpace<C> solve(Chart<C> chart, Function<LocalSystem<C>, SeriesSpace<C>> solver) {
        SeriesSpace<C> space = solver.apply(in(chart));
        return compatible ? space : new SeriesSpace<>(space.basis(), Optional.empty());
    }
}
