package smelt.dalembert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smelt.algebra.Rational;
import smelt.expression.Expression;

/**
 * Conditions on the terms of sequences. Past all singular points a term is the value of the general solution. Before
 * that it is a variable of its own, which only the equations and the conditions bind.
 */
final class SequenceFit<K, C> extends Fit<K, C> {
    private final Recurrence<K, C> recurrence;
    private final int first;

    SequenceFit(Recurrence<K, C> recurrence, General<K, C> general) {
        super(recurrence.equations, general);
        this.recurrence = recurrence;
        first = recurrence.indices().getMin();
    }

    Optional<Fitted> solve() {
        Optional<Fitted> fitted = general.particular.flatMap(particular -> fit());
        if (fitted.isEmpty()) {
            new Unroller<>(recurrence).requireConsistent(general.rhsStart);
        }
        return fitted;
    }

    private Optional<Fitted> fit() {
        List<General.Combination<C>> columns = columns();
        int tail = columns.stream()
                .mapToInt(General.Combination::start)
                .reduce(Math.max(recurrence.regularFrom(first), general.rhsStart), Math::max);
        Recurrence.Values<C> formula =
                values(columns.stream().map(column -> column.write(tail)).toList(), variables(general.dimension()));
        Recurrence.Values<C> values = (j, n) -> n < tail ? Affine.variable(field, variable(j, n)) : formula.at(j, n);
        boolean met = IntStream.range(first, tail + recurrence.order * (equations.unknowns() + 1))
                        .boxed()
                        .flatMap(n -> recurrence.ending(n, first, values).stream())
                        .allMatch(constraints::require)
                && equations.conditions().stream()
                        .allMatch(condition -> constraints.require(recurrence.defect(condition, values)));
        return met ? Optional.of(written(tail, (j, n) -> constraints.reduce(values.at(j, n)))) : Optional.empty();
    }

    private long variable(int unknown, int index) {
        return general.dimension() + (long) (index - first) * equations.unknowns() + unknown;
    }

    private Recurrence.Values<C> values(List<List<Expression>> vectors, List<Long> variables) {
        Map<List<Integer>, Affine<C>> known = new HashMap<>();
        return (j, n) -> known.computeIfAbsent(
                List.of(j, n),
                key -> affine(
                        vectors.stream()
                                .map(vector -> algebra.term(vector.get(j), n))
                                .toList(),
                        variables));
    }

    /** The formulas are claimed as far back as they give the true terms. */
    private Fitted written(int tail, Recurrence.Values<C> terms) {
        List<Long> free = free(variable(0, tail));
        List<List<Expression>> vectors = solutions(free).stream()
                .map(solution -> solution.write(Math.max(solution.start(), first)))
                .toList();
        Recurrence.Values<C> formula = values(vectors, free);
        int from = tail;
        while (from > first && agree(formula, terms, from - 1)) {
            from--;
        }
        int start = from;
        Recurrence.Values<C> claimed = (j, n) -> n < start ? terms.at(j, n) : formula.at(j, n);
        equations.conditions().forEach(condition -> confirm(condition, recurrence.defect(condition, claimed)));
        return new Fitted(
                vectors.stream()
                        .map(vector -> new ClosedForm(vector, Rational.of(start)))
                        .toList(),
                IntStream.range(first, from)
                        .mapToObj(n -> new Fitted.Earlier(
                                n,
                                Stream.<Function<Affine<C>, C>>concat(
                                                Stream.of(Affine::constant),
                                                free.stream().map(v -> term -> term.weight(v)))
                                        .map(part -> IntStream.range(0, equations.unknowns())
                                                .mapToObj(j -> algebra.fractions.write(part.apply(terms.at(j, n))))
                                                .toList())
                                        .toList()))
                        .toList());
    }

    private boolean agree(Recurrence.Values<C> formula, Recurrence.Values<C> terms, int index) {
        try {
            return IntStream.range(0, equations.unknowns())
                    .allMatch(j -> formula.at(j, index).equals(terms.at(j, index)));
        } catch (ArithmeticException undefined) {
            return false;
        }
    }
}
