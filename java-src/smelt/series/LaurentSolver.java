package smelt.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smelt.algebra.Echelon;
import smelt.algebra.ExactField;
import smelt.algebra.Matrix;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.runtime.ErrorType;
import smelt.runtime.Limit;
import smelt.runtime.SmeltException;

/**
 * All Laurent series that solve a differential or a q-system (Abramov, "EG-eliminations", section 3; problems P1 and P2
 * of Abramov, Barkatou and Khmelnov). They are the combinations of the solutions with integer exponents in which no
 * logarithm arises. In a q-system the logarithm is only a device that records the conditions.
 */
public final class LaurentSolver<C> {
    /** Powers are ints, and sums of a few of them must be too. */
    private static final int MOST_BITS = 27;

    private final LocalSystem<C> system;
    private final ReducedSystem<C> reduced;
    private final ExactField<C> field;
    /** Where a leading matrix is singular, which is where a logarithm can first arise. */
    private final List<Resonance> resonances = new ArrayList<>();
    /** The ways to start a series: latest first, and the right-hand side last. */
    private final List<Frobenius.Impulse<C>> starts = new ArrayList<>();

    private record Resonance(int part, int index) {}

    private LaurentSolver(LocalSystem<C> system, int lowest) {
        this.system = system;
        reduced = new ReducedSystem<>(system);
        field = ExactField.of(reduced.field());
        for (int part = 0; part < reduced.parts().size(); part++) {
            LeadingMatrix<C> leading = reduced.parts().get(part).leading;
            for (C root : reduced.lattice().latticeRoots(leading.indicialPolynomial())) {
                int index = small(reduced.lattice().index(root).orElseThrow());
                resonances.add(new Resonance(part, index));
                for (IndexPoint.Seed<C> seed : new IndexPoint<>(Morphism.identity(field), root).seeds(leading)) {
                    if (seed.log() == 0 && index >= lowest) {
                        starts.add(new Frobenius.Impulse<>(part, index, seed.vector()));
                    }
                }
            }
        }
        starts.sort(Comparator.<Frobenius.Impulse<C>, Boolean>comparing(start -> !isForcing(start))
                .thenComparingInt(Frobenius.Impulse::index));
        Collections.reverse(starts);
    }

    public static <C> SeriesSpace<C> solve(LocalSystem<C> system) {
        return new LaurentSolver<>(system, Integer.MIN_VALUE).space(false);
    }

    /** Only the solutions that have no negative power. */
    static <C> SeriesSpace<C> powerSeries(LocalSystem<C> system) {
        return new LaurentSolver<>(system, 0).space(true);
    }

    private static int small(BigInteger exponent) {
        if (exponent.bitLength() > MOST_BITS) {
            throw new SmeltException(
                    ErrorType.LIMIT,
                    "a Laurent series could start at a power beyond 2^" + MOST_BITS
                            + "; regular solutions have no such limit",
                    Map.of("limit", "exponent"));
        }
        return exponent.intValueExact();
    }

    private boolean isForcing(Frobenius.Impulse<C> start) {
        return system.isForced() && start.part() == 0;
    }

    private record Found<C>(List<SeriesTerms<C>> basis, Optional<SeriesTerms<C>> particular) {}

    private SeriesSpace<C> space(boolean withoutPoles) {
        Found<C> found = solutions(withoutPoles);
        return new SeriesSpace<>(
                found.basis.stream().<Series<C, ?>>map(this::plain).toList(), found.particular.map(this::plain));
    }

    private Found<C> solutions(boolean withoutPoles) {
        List<Frobenius<C, C>> candidates =
                starts.stream().map(start -> unrolled(List.of(start))).toList();
        Echelon<C> conditions = conditions(candidates, withoutPoles).echelon();
        List<SeriesTerms<C>> basis = new ArrayList<>();
        Optional<SeriesTerms<C>> particular =
                system.isForced() ? Optional.empty() : Optional.of(SeriesTerms.zero(field, system.unknowns()));
        for (int free : conditions.free()) {
            List<Frobenius.Impulse<C>> impulses = impulses(conditions, free);
            Frobenius<C, C> series = impulses.size() == 1 ? candidates.get(free) : unrolled(impulses);
            if (isForcing(starts.get(free))) {
                particular = Optional.of(SeriesTerms.particular(system.unknowns(), series, system.isFinite()));
            } else {
                basis.add(
                        0,
                        SeriesTerms.of(
                                system.unknowns(), series, starts.get(free).index()));
            }
        }
        return new Found<>(basis, particular);
    }

    /** One column for each candidate, and one row for each coefficient that must vanish. */
    private Matrix<C> conditions(List<Frobenius<C, C>> candidates, boolean withoutPoles) {
        List<List<C>> rows = new ArrayList<>();
        resonances.forEach(resonance -> rows.addAll(entries(candidates, resonance.part, resonance.index, 1)));
        int lowest = withoutPoles
                ? candidates.stream().mapToInt(Frobenius::start).min().orElse(0)
                : 0;
        for (int index = lowest; index < 0; index++) {
            for (int part = 0; part < reduced.parts().size(); part++) {
                rows.addAll(entries(candidates, part, index, 0));
            }
        }
        return new Matrix<>(field, candidates.size(), rows);
    }

    /** The entries of one term of each candidate, from a power of the logarithm on. */
    private List<List<C>> entries(List<Frobenius<C, C>> candidates, int part, int index, int log) {
        List<List<C>> terms = candidates.stream()
                .map(candidate -> candidate.term(part, index).entries())
                .toList();
        return IntStream.range(
                        log * reduced.parts().get(part).columns.size(),
                        terms.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(i -> terms.stream()
                        .map(term -> i < term.size() ? term.get(i) : field.zero())
                        .toList())
                .toList();
    }

    /** The solution of the conditions in which one free start has the weight 1, and the other free ones 0. */
    private List<Frobenius.Impulse<C>> impulses(Echelon<C> conditions, int free) {
        List<Frobenius.Impulse<C>> impulses = new ArrayList<>(List.of(starts.get(free)));
        for (int i = 0; i < conditions.pivots().size(); i++) {
            Frobenius.Impulse<C> start = starts.get(conditions.pivots().get(i));
            var scaled = new LogSum<>(field, start.vector().size());
            scaled.add(field.negate(conditions.reduced().get(i, free)), 0, start.vector());
            impulses.add(new Frobenius.Impulse<>(start.part(), start.index(), scaled.total()));
        }
        impulses.removeIf(impulse -> impulse.vector().isZero());
        return impulses;
    }

    private Frobenius<C, C> unrolled(List<Frobenius.Impulse<C>> impulses) {
        return new Frobenius<>(
                reduced, Morphism.identity(field), reduced.lattice().point(0), impulses);
    }

    private Series<C, C> plain(SeriesTerms<C> terms) {
        return Series.laurent(field, terms);
    }

    /** The least l for which cutting the solutions after t^l keeps their dimension (P1). Empty for the zero space. */
    public static <C> OptionalInt truncationBound(LocalSystem<C> system) {
        var solver = new LaurentSolver<>(system, Integer.MIN_VALUE);
        List<SeriesTerms<C>> basis = solver.solutions(false).basis;
        int lowest = basis.stream().mapToInt(SeriesTerms::valuation).min().orElse(0);
        List<List<C>> independent = List.of();
        int power = lowest - 1;
        while (independent.size() < basis.size()) {
            int next = ++power;
            Limit.DEGREE.check(next - lowest);
            List<List<Polynomial<C>>> terms =
                    basis.stream().map(series -> series.at(next)).toList();
            Stream<List<C>> rows = IntStream.range(0, system.unknowns())
                    .mapToObj(j -> terms.stream()
                            .map(term -> term.get(j).coefficient(0))
                            .toList());
            independent = new Matrix<>(
                            solver.field,
                            basis.size(),
                            Stream.concat(independent.stream(), rows).toList())
                    .echelon()
                    .reduced()
                    .rows();
        }
        return basis.isEmpty() ? OptionalInt.empty() : OptionalInt.of(power);
    }
}
