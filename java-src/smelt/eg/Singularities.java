package smelt.eg;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smelt.algebra.Computation;
import smelt.algebra.ExactField;
import smelt.algebra.Factored;
import smelt.algebra.Factoring;
import smelt.algebra.Field;
import smelt.algebra.Gcd;
import smelt.algebra.Lifting;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.algebra.PolynomialMatrices;
import smelt.modular.Primes;
import smelt.modular.UnluckyImage;
import smelt.ore.Automorphism;
import smelt.ore.Equation;
import smelt.ore.LinearSystem;
import smelt.ore.Side;
import smelt.runtime.Job;
import smelt.runtime.Parallel;

/** Where a system of full rank can let a solution have a pole. */
public final class Singularities {
    private Singularities() {}

    /**
     * Solving an embracing system for its edge on one side gives the edge as a combination of the other powers.
     *
     * @param content the greatest common factor of the coefficients of that combination, or only its denominator
     * @param order how many other powers there are
     */
    public record Edge<C>(Factored<C> content, int order) {}

    public static <C> Edge<C> of(LinearSystem<C> system, Side side) {
        var computation = new Computation<C, Integer>() {
            @Override
            public <D> Result<D, Integer> in(Morphism<C, D> image) {
                return content(Embracing.of(system.map(image), side), side);
            }
        };
        Computation.Result<C, Integer> result =
                Lifting.compute(ExactField.of(system.field()), system.size() / 2, computation, found -> true);
        List<Factored<C>> parts =
                Parallel.map(2, i -> Factoring.factor(result.polynomials().get(i)));
        return new Edge<>(parts.get(0).multiply(parts.get(1).inverse()), result.shape());
    }

    private static <C> Computation.Result<C, Integer> content(LinearSystem<C> embracing, Side side) {
        if (embracing.equations().size() < embracing.unknowns()) {
            throw new UnluckyImage();
        }
        Field<C> field = embracing.field();
        List<Equation<C>> rows = embracing.equations();
        int edge = rows.get(0).edge(side);
        int order = rows.stream().mapToInt(row -> row.blocks().size() - 1).max().orElse(0);
        List<List<Polynomial<C>>> augmented = rows.stream()
                .map(row -> {
                    List<Polynomial<C>> others = IntStream.rangeClosed(1, order)
                            .boxed()
                            .flatMap(k -> row.block(edge - side.sign() * k).stream())
                            .toList();
                    return Stream.concat(row.block(edge).stream(), compressed(field, others).stream())
                            .toList();
                })
                .toList();
        PolynomialMatrices.Solution<C> solution = PolynomialMatrices.solve(field, augmented);
        Polynomial<C> determinant = solution.determinant();
        List<Polynomial<C>> numerators =
                solution.numerators().stream().flatMap(List::stream).toList();
        Polynomial<C> cancelled = Gcd.of(
                field,
                Stream.concat(Stream.of(determinant), numerators.stream()).toList());
        // Only in a first-order recurrence does a common zero of the coefficients lower the order of later poles.
        Polynomial<C> common =
                order == 1 && embracing.calculus() instanceof Automorphism<C> ? Gcd.of(field, numerators) : cancelled;
        return new Computation.Result<>(
                order,
                List.of(
                        common.isZero() ? field.polynomialOf(1) : common.quotient(cancelled),
                        determinant.quotient(cancelled).monic()));
    }

    /** Modulo a prime, two random combinations of the columns have the same content as all of them. */
    private static <C> List<Polynomial<C>> compressed(Field<C> field, List<Polynomial<C>> entries) {
        if (field instanceof ExactField<C> || entries.size() <= 2) {
            return entries;
        }
        SplittableRandom random = Job.random(6);
        return Stream.generate(() -> field.combination(
                        random.longs(entries.size(), 1, 1L << Primes.BITS)
                                .mapToObj(field::of)
                                .toList(),
                        entries))
                .limit(2)
                .toList();
    }
}
