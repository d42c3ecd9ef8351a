package smelt.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import smelt.algebra.ExactField;
import smelt.algebra.Factoring;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.algebra.Rational;

/**
 * All regular solutions of a differential system. As in Abramov and Khmelnov's note on regular solutions, the exponents
 * come from the leading matrix of the reduced recurrence, and nothing is uncoupled. Here the logarithms are found in
 * the same pass as the series, so each root of an indicial polynomial gives as many solutions as its multiplicity.
 */
public final class RegularSolver {
    private RegularSolver() {}

    public static <C> SeriesSpace<C> solve(LocalSystem<C> system) {
        var reduced = new ReducedSystem<>(system);
        return new SeriesSpace<>(
                basis(reduced, ExponentialPart.none(ExactField.of(reduced.field())), Adjunction::first),
                Optional.of(particular(system, reduced)));
    }

    /** The solutions of the homogeneous system that are exp(Q) times a regular series in the variable of Q. */
    static <C, D> List<Series<C, ?>> withExponential(LocalSystem<C> system, ExponentialPart<C, D> exponential) {
        LocalSystem<D> ramified = system.ramified(exponential.extension().embedding(), exponential.ramification());
        return basis(
                new ReducedSystem<>(ramified, exponential.generator(ramified)),
                exponential,
                factor -> Adjunction.adjoin(exponential.extension(), factor));
    }

    /** The roots of an irreducible factor of the indicial polynomial of a part. */
    private record Exponent<D>(int part, Polynomial<D> factor, Optional<Rational> number) {}

    /** Solutions with rational exponents come first, by increasing exponent. */
    private static <C, D> List<Series<C, ?>> basis(
            ReducedSystem<D> system,
            ExponentialPart<C, D> exponential,
            Function<Polynomial<D>, Adjunction<C, D, ?>> adjoin) {
        ExactField<D> field = ExactField.of(system.field());
        List<Exponent<D>> exponents = new ArrayList<>();
        for (int part = 0; part < system.parts().size(); part++) {
            if (!system.parts().get(part).columns.contains(system.unknowns())) {
                for (Polynomial<D> factor : Factoring.factor(
                                system.parts().get(part).leading.indicialPolynomial())
                        .factors()) {
                    exponents.add(new Exponent<>(
                            part,
                            factor,
                            factor.degree() == 1
                                    ? field.asRational(field.negate(factor.coefficient(0)))
                                    : Optional.empty()));
                }
            }
        }
        exponents.sort(Comparator.<Exponent<D>, Boolean>comparing(exponent -> exponent.number.isEmpty())
                .thenComparing(exponent -> exponent.number.orElse(Rational.ZERO)));
        List<Series<C, ?>> basis = new ArrayList<>();
        exponents.forEach(exponent ->
                basis.addAll(startingAt(system, exponent.part, exponential, adjoin.apply(exponent.factor))));
        return basis;
    }

    private static <C, D, E> List<Series<C, E>> startingAt(
            ReducedSystem<D> system, int part, ExponentialPart<C, D> exponential, Adjunction<C, D, E> exponent) {
        return new IndexPoint<>(exponent.embedding(), exponent.root())
                .seeds(system.parts().get(part).leading).stream()
                        .map(seed -> new Frobenius<>(
                                system,
                                exponent.embedding(),
                                exponent.root(),
                                List.of(new Frobenius.Impulse<>(part, 0, seed.vector()))))
                        .map(series -> new Series<>(
                                exponent.whole(),
                                exponential.ramification(),
                                exponential.polynomial().map(exponent.embedding()),
                                exponent.root(),
                                SeriesTerms.of(system.unknowns(), series, 0)))
                        .toList();
    }

    private static <C> Series<C, C> particular(LocalSystem<C> system, ReducedSystem<C> reduced) {
        ExactField<C> field = ExactField.of(reduced.field());
        var one = new Frobenius.Impulse<>(0, 0, new LogVector<>(1, List.of(field.one())));
        return Series.laurent(
                field,
                system.isForced()
                        ? SeriesTerms.particular(
                                system.unknowns(),
                                new Frobenius<>(reduced, Morphism.identity(field), field.zero(), List.of(one)),
                                system.isFinite())
                        : SeriesTerms.zero(field, system.unknowns()));
    }
}
