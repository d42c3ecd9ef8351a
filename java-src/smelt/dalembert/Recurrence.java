package smelt.dalembert;

import java.math.BigInteger;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smelt.algebra.ExactField;
import smelt.algebra.RationalFunction;
import smelt.eg.Constraint;
import smelt.eg.EgElimination;
import smelt.eg.Eliminated;
import smelt.eg.Forcing;
import smelt.eg.Relation;
import smelt.expression.ExpressionError;
import smelt.ore.Automorphism;
import smelt.ore.Operator;
import smelt.ore.QShift;
import smelt.ore.Side;
import smelt.runtime.Limit;

/** A system in a shift ring as linear equations among the terms of its solution, one for each row and index. */
final class Recurrence<K, C> {
    final Equations<K> equations;
    final Algebra<C> algebra;
    final int order;
    private final Automorphism<C> shift;
    final List<List<Operator<C>>> rows;

    /** The term of an unknown at an index. */
    interface Values<C> {
        Affine<C> at(int unknown, int index);
    }

    Recurrence(Equations<K> equations, Embedding<K, C> embedding) {
        this.equations = equations;
        algebra = embedding.algebra();
        shift = algebra.calculus.indexShift();
        rows = equations.operators().stream()
                .map(row -> row.stream().map(embedding::apply).toList())
                .toList();
        order = equations.rows().stream().mapToInt(Equations.Row::order).max().orElseThrow();
    }

    int index(Condition condition, Condition.Sample sample) {
        return condition.evaluating(() -> Limit.DEGREE.check(shift.index(algebra.constants.read(sample.point()))
                .orElseThrow(() -> ExpressionError.invalid(
                        sample.point(),
                        "a solution has no term at this point",
                        shift instanceof QShift<C> ? "a power of q, such as 1 or q^2" : "an integer"))));
    }

    /** The indices at which the conditions are set. The solution starts at the least. */
    IntSummaryStatistics indices() {
        return equations.conditions().stream()
                .flatMapToInt(condition -> condition.samples().stream().mapToInt(sample -> index(condition, sample)))
                .summaryStatistics();
    }

    Affine<C> defect(Condition condition, Values<C> values) {
        return condition.defect(algebra.constants, sample -> values.at(sample.unknown(), index(condition, sample)));
    }

    /** What must be 0 by the rows whose last term has this index, as far as they are defined and use no term before {@code first}. */
    List<Affine<C>> ending(int index, int first, Values<C> values) {
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> row(i, index - equations.rows().get(i).order(), first, values).stream())
                .toList();
    }

    private Optional<Affine<C>> row(int i, int index, int first, Values<C> values) {
        ExactField<C> field = algebra.field;
        Equations.Row<K> row = equations.rows().get(i);
        C point = shift.point(index);
        Affine<C> sum = Affine.constant(field, field.zero());
        for (int j = 0; j < equations.unknowns(); j++) {
            List<RationalFunction<C>> coefficients = rows.get(i).get(j).coefficients();
            for (int k = 0; k < coefficients.size(); k++) {
                if (!coefficients.get(k).isZero()) {
                    C below = coefficients.get(k).denominator().evaluate(point);
                    if (index + k < first || field.isZero(below)) {
                        return Optional.empty();
                    }
                    sum = sum.add(values.at(j, index + k)
                            .scale(field.divide(coefficients.get(k).numerator().evaluate(point), below)));
                }
            }
        }
        try {
            for (Equations.Summand part : row.rhs()) {
                sum = sum.add(Affine.constant(
                        field,
                        field.negate(part.source()
                                .locate(whole -> algebra.value(part.tree(), field.of((long) index + row.back()))))));
            }
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
        return row.exceptions().contains(index + row.back()) ? Optional.empty() : Optional.of(sum);
    }

    /**
     * An index from which the terms determine each other in both directions. It is past the lattice points at which a
     * coefficient has a pole, or the leading or the trailing matrix of an embracing system is singular.
     */
    int regularFrom(int first) {
        Automorphism<K> own = equations.ring().calculus().indexShift();
        List<Relation<K>> relations = equations.rows().stream()
                .map(row -> relation(
                        own,
                        row.operators(),
                        row.exceptions().stream()
                                .map(index -> index - row.back())
                                .toList()))
                .toList();
        return Math.max(
                pastSingularities(EgElimination.ofSequences(own, relations, Side.LEADING), 0, first),
                pastSingularities(EgElimination.ofSequences(own, relations, Side.TRAILING), order, first));
    }

    /** A homogeneous row, which does not hold at its poles or at the {@code exceptions}. */
    static <D> Relation<D> relation(Automorphism<D> shift, List<Operator<D>> row, List<Integer> exceptions) {
        return new Relation<>(
                Chain.equation(shift.field(), row),
                Forcing.zero(shift.field()),
                Stream.concat(
                                row.stream()
                                        .flatMap(operator -> operator.coefficients().stream())
                                        .flatMap(c -> shift.latticeRoots(c.denominator()).stream()),
                                exceptions.stream().map(shift::point))
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** An index, {@code least} or more, past the points that the eliminations single out, each moved by {@code reach}. */
    static <D> int pastSingularities(Eliminated<D> eliminated, int reach, int least) {
        Automorphism<D> shift = eliminated.shift();
        return Stream.of(
                        eliminated.edges().stream(),
                        eliminated.relations().stream().flatMap(relation -> relation.exceptions().stream()),
                        eliminated.constraints().stream().map(Constraint::point))
                .flatMap(points -> points)
                .flatMap(point -> shift.index(point).stream())
                .mapToInt(index -> Limit.DISPERSION.check(
                        index.add(BigInteger.valueOf(reach + 1L)).max(BigInteger.valueOf(least))))
                .reduce(least, Math::max);
    }
}
