package smelt.dalembert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import smelt.algebra.Polynomial;
import smelt.expression.Expression;
import smelt.expression.Radicals;
import smelt.expression.Source;
import smelt.expression.Trees;

/** Decides whether closed forms solve a system: functions near the origin, and sequences from some index on. */
public final class Substitution {
    private Substitution() {}

    public static <K> boolean solves(Equations<K> equations, List<Source> vector) {
        return equations.run(
                vector.stream().map(Source::tree).toList(), embedding -> solves(equations, embedding, vector));
    }

    /** Summands that are sums of hypergeometric terms over the roots of a polynomial must solve the homogeneous system at each. */
    private static <K, C> boolean solves(Equations<K> equations, Embedding<K, C> embedding, List<Source> vector) {
        Algebra<C> algebra = embedding.algebra();
        var reader = new Reader<>(algebra);
        List<Element<C>> plain = vector.stream()
                .map(source -> source.locate(tree -> reader.read(Expression.sum(
                        summands(tree).filter(part -> !isFamily(part)).toList()))))
                .toList();
        return equations.isSolvedBy(embedding, plain, equations.rhs(reader, algebra))
                && vector.stream()
                        .flatMap(source -> source
                                .locate(tree -> summands(tree)
                                        .filter(Substitution::isFamily)
                                        .flatMap(sum -> reader.roots(sum).stream())
                                        .toList())
                                .stream())
                        .distinct()
                        .allMatch(minimal ->
                                solvesAtRoots(equations, embedding.overRoot(minimal), reader, minimal, vector));
    }

    private static <K, C> boolean solvesAtRoots(
            Equations<K> equations,
            Embedding<K, Polynomial<C>> larger,
            Reader<C> outer,
            Polynomial<C> minimal,
            List<Source> vector) {
        var reader = new Reader<>(larger.algebra());
        return equations.isSolvedBy(
                larger,
                vector.stream()
                        .map(source -> source.locate(tree -> reader.read(Expression.sum(summands(tree)
                                .filter(part ->
                                        isFamily(part) && outer.roots(part).contains(minimal))
                                .map(outer::atRoot)
                                .toList()))))
                        .toList(),
                List.of());
    }

    private static Stream<Expression> summands(Expression tree) {
        return tree instanceof Expression.Sum sum
                ? sum.terms().stream().flatMap(Substitution::summands)
                : Stream.of(tree);
    }

    /** A sum over roots that stand in a power or an exponential. */
    private static boolean isFamily(Expression part) {
        List<String> root =
                Trees.boundName(part)
                        .filter(name -> ((Expression.Call) part).name().equals("RootSum"))
                        .stream()
                        .toList();
        List<Expression> powers = new ArrayList<>();
        part.visit(node -> {
            if ((node instanceof Expression.Call call
                            && List.of("exp", "pochhammer", "qpochhammer", "Product")
                                    .contains(call.name()))
                    || (node instanceof Expression.Power power
                            && Radicals.number(power.exponent()).isEmpty())) {
                powers.add(node);
            }
        });
        return powers.stream().anyMatch(power -> power.mentions(root));
    }
}
