package smelt.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import smelt.algebra.ExactField;
import smelt.algebra.Factoring;
import smelt.algebra.Field;
import smelt.algebra.Polynomial;
import smelt.algebra.Rational;
import smelt.eg.Relation;
import smelt.ore.Derivation;
import smelt.ore.Equation;

/**
 * The exponential parts of the solutions of scalar operators, term by term. The slopes of the polygon of the points
 * (d, k), one for each term t^k θ^d, are the degrees that the next term can have. The points on an edge make a
 * polynomial whose roots are its coefficients. Only the first terms of an operator are read.
 */
final class NewtonSearch {
    private NewtonSearch() {}

    /** An operator, and how many of its solutions have an exponential part that begins with the one at hand. */
    private record Branch<C>(LocalSystem<C> operator, int solutions) {}

    private record Vertex<D>(int order, int power, D coefficient) {}

    /** One part for each class of conjugates, without the part 0. */
    static <C> List<ExponentialPart<C, ?>> exponentialParts(Chart<C> chart, List<Equation<C>> operators) {
        List<Branch<C>> branches = operators.stream()
                .map(operator -> new Branch<>(
                        LocalSystem.of(new Derivation<>(chart.field()), chart, List.of(Relation.of(operator))),
                        operator.high()))
                .toList();
        List<ExponentialPart<C, ?>> parts = new ArrayList<>();
        refine(ExponentialPart.none(ExactField.of(chart.field())), branches, parts);
        return parts;
    }

    private static <C, D> void refine(
            ExponentialPart<C, D> start, List<Branch<C>> branches, List<ExponentialPart<C, ?>> found) {
        Map<Rational, Map<Polynomial<D>, List<Branch<C>>>> next = new TreeMap<>();
        boolean complete = false;
        for (Branch<C> branch : branches) {
            List<Vertex<D>> staircase = staircase(start, branch);
            complete |= staircase.get(0).order > 0;
            edges(start.extension().field(), staircase)
                    .forEach((slope, polynomial) -> Factoring.factor(polynomial)
                            .exponents()
                            .forEach((factor, multiplicity) -> next.computeIfAbsent(slope, key -> new LinkedHashMap<>())
                                    .computeIfAbsent(factor, key -> new ArrayList<>())
                                    .add(new Branch<>(branch.operator, multiplicity))));
        }
        if (complete && !start.polynomial().isZero()) {
            found.add(start);
        }
        next.forEach((slope, byFactor) -> byFactor.forEach((factor, narrowed) ->
                refine(start.plus(Adjunction.adjoin(start.extension(), factor), slope), narrowed, found)));
    }

    /** The terms whose order in θ is higher than that of all terms with a lower power of t, up to the branch's count. */
    private static <C, D> List<Vertex<D>> staircase(ExponentialPart<C, D> start, Branch<C> branch) {
        LocalSystem<D> operator = branch.operator.ramified(start.extension().embedding(), start.ramification());
        LazyRow<D> row = LazyRow.of(start.generator(operator), operator.rows().get(0), 1, j -> j);
        List<Vertex<D>> staircase = new ArrayList<>();
        for (int power = row.low, order = -1; order < branch.solutions; power++) {
            Polynomial<D> block = row.block(power);
            if (block.degree() > order) {
                order = block.degree();
                staircase.add(new Vertex<>(order, power, block.leading()));
            }
        }
        return staircase;
    }

    /** For each slope ρ, the polynomial for the u in u / t^ρ. There θ acts as -ρ u / t^ρ. */
    private static <D> Map<Rational, Polynomial<D>> edges(Field<D> field, List<Vertex<D>> staircase) {
        Map<Rational, Polynomial<D>> edges = new TreeMap<>();
        for (int from = 0; from < staircase.size() - 1; ) {
            Vertex<D> corner = staircase.get(from);
            Function<Vertex<D>, Rational> slopeTo =
                    other -> Rational.of(other.power - corner.power, other.order - corner.order);
            Rational slope = staircase.stream()
                    .skip(from + 1L)
                    .map(slopeTo)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            Polynomial<D> polynomial = field.constant(corner.coefficient);
            for (int i = from + 1; i < staircase.size(); i++) {
                Vertex<D> vertex = staircase.get(i);
                if (slopeTo.apply(vertex).equals(slope)) {
                    polynomial =
                            polynomial.add(field.constant(vertex.coefficient).timesPower(vertex.order - corner.order));
                    from = i;
                }
            }
            edges.put(slope, polynomial.dilate(field.of(slope.negate())).monic());
        }
        return edges;
    }
}
