package smelt.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import smelt.algebra.Field;
import smelt.algebra.Polynomial;
import smelt.ore.Automorphism;
import smelt.runtime.ErrorType;
import smelt.runtime.Job;
import smelt.runtime.SmeltException;

/**
 * Lazy "reduction + shift" (Abramov, Barkatou and Khmelnov, sections 2.2 and 6) on the rows of one diagonal block.
 *
 * <p>A reduction here is one of Mulders and Storjohann's simple transformations: it cancels the pivot of a row of the
 * leading matrix by another row with its pivot in the same column. A row that vanishes there is divided by t. Both
 * steps are invertible, so no constraints arise, and every root of the final determinant is an exponent. Each shift
 * lowers the valuation of the Dieudonné determinant, which ends the process if the rank is full.
 */
final class Reduction<C> {
    private final Automorphism<C> lattice;
    private final Field<C> field;
    private final int size;
    private final boolean finite;
    private final Map<Integer, Row<C>> byPivot = new TreeMap<>();

    /**
     * An equation, split between the unknowns of its own block and all others.
     *
     * @param depth how far its leading row lies beyond that of the given equations
     */
    record Row<C>(LazyRow<C> own, LazyRow<C> coupling, int depth) {}

    private Reduction(Automorphism<C> lattice, int size, boolean finite) {
        this.lattice = lattice;
        this.field = lattice.field();
        this.size = size;
        this.finite = finite;
    }

    /** Equivalent rows whose own parts start at t^0, with an invertible matrix there. Finite rows must be of full rank. */
    static <C> List<Row<C>> of(Automorphism<C> lattice, List<Row<C>> rows, boolean finite) {
        var reduction = new Reduction<>(lattice, rows.size(), finite);
        rows.forEach(row ->
                reduction.insert(reduction.combine(Map.of(row, reduction.field.polynomialOf(1)), row.own.low, 0)));
        return List.copyOf(reduction.byPivot.values());
    }

    private void insert(Row<C> row) {
        Map<Row<C>, Polynomial<C>> weights = alone(row);
        Polynomial<C> leading = row.own.block(0);
        while (true) {
            Job.checkpoint();
            if (leading.isZero()) {
                Row<C> shifted = combine(weights, 1, 1);
                requireProgress(shifted);
                weights = alone(shifted);
                leading = shifted.own.block(0);
                continue;
            }
            int pivot = leading.degree() % size;
            Row<C> rival = byPivot.get(pivot);
            if (rival == null || rival.own.block(0).degree() > leading.degree()) {
                byPivot.put(pivot, settled(weights, leading));
                if (rival == null) {
                    return;
                }
                weights = alone(rival);
                leading = rival.own.block(0);
            } else {
                Polynomial<C> other = rival.own.block(0);
                Polynomial<C> factor = field.constant(field.negate(field.divide(leading.leading(), other.leading())));
                int gap = leading.degree() - other.degree();
                leading = field.sumOfProducts(
                        List.of(field.polynomialOf(1), factor.timesPower(gap)), List.of(leading, other));
                weights.merge(rival, factor.timesPower(gap / size), Polynomial::add);
            }
        }
    }

    /** A row that has changed is made monic, which keeps the numbers as small as in Gaussian elimination. */
    private Row<C> settled(Map<Row<C>, Polynomial<C>> weights, Polynomial<C> leading) {
        if (weights.size() == 1) {
            return weights.keySet().iterator().next();
        }
        C unit = field.inverse(leading.leading());
        weights.replaceAll((row, weight) -> weight.scale(unit));
        return combine(weights, 0, 0);
    }

    private void requireProgress(Row<C> shifted) {
        if (shifted.own.high < 0) {
            throw dependent();
        }
        if (!finite) {
            Budget.check(
                    shifted.depth,
                    "the equations still look dependent, and full rank cannot be decided for series coefficients");
        }
    }

    private Map<Row<C>, Polynomial<C>> alone(Row<C> row) {
        return new LinkedHashMap<>(Map.of(row, field.polynomialOf(1)));
    }

    private Row<C> combine(Map<Row<C>, Polynomial<C>> weights, int drop, int deeper) {
        List<Row<C>> rows = List.copyOf(weights.keySet());
        List<Polynomial<C>> factors = List.copyOf(weights.values());
        return new Row<>(
                LazyRow.combination(
                        lattice, factors, rows.stream().map(Row::own).toList(), drop, 0),
                LazyRow.combination(
                        lattice, factors, rows.stream().map(Row::coupling).toList(), drop, -LazySeries.ENDLESS),
                rows.stream().mapToInt(Row::depth).max().orElseThrow() + deeper);
    }

    static SmeltException dependent() {
        return new SmeltException(
                ErrorType.NOT_FULL_RANK,
                "the equations are dependent, so the solutions hold an arbitrary function; replace one by an independent equation");
    }
}
