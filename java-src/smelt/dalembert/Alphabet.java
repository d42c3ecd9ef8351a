package smelt.dalembert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smelt.algebra.Echelon;
import smelt.algebra.Factored;
import smelt.algebra.Matrix;
import smelt.algebra.Polynomial;
import smelt.algebra.RationalFunction;

/** Multiples of one term that are independent modulo differences. Letters are added as integrands need them. */
final class Alphabet<C> {
    /** A summand stays as it is unless its remainder is shorter by more than this. */
    private static final int TOLERANCE = 2;

    private final Algebra<C> algebra;
    private final Term<C> term;
    private final List<Letter<C>> letters = new ArrayList<>();

    /** A rational multiple of the term, with its reduction. */
    record Letter<C>(RationalFunction<C> factor, Term<C> term, Reduction.Reduced<C> reduced) {}

    /** A multiple as the difference of {@code primitive} times the term, plus a combination of letters. */
    record Split<C>(RationalFunction<C> primitive, Map<Letter<C>, C> weights) {}

    Alphabet(Algebra<C> algebra, Term<C> term) {
        this.algebra = algebra;
        this.term = term;
    }

    Split<C> split(RationalFunction<C> multiple) {
        Reduction.Reduced<C> reduced = algebra.reduction(term).reduce(multiple);
        if (reduced.remainder().isZero()) {
            return new Split<>(reduced.primitive(), Map.of());
        }
        List<Letter<C>> columns = Stream.concat(
                        letters.stream(),
                        candidates(multiple, reduced.remainder()).stream().map(this::letter))
                .toList();
        List<Polynomial<C>> vectors = RationalFunction.cleared(
                algebra.field,
                Stream.concat(
                                columns.stream().map(letter -> letter.reduced.remainder()),
                                Stream.of(reduced.remainder()))
                        .toList());
        int length = vectors.stream().mapToInt(Polynomial::degree).max().orElseThrow() + 1;
        Echelon<C> echelon = new Matrix<>(
                        algebra.field,
                        vectors.size(),
                        IntStream.range(0, length)
                                .mapToObj(i -> vectors.stream()
                                        .map(vector -> vector.coefficient(i))
                                        .toList())
                                .toList())
                .echelon();
        RationalFunction<C> primitive = reduced.primitive();
        Map<Letter<C>, C> weights = new LinkedHashMap<>();
        for (int row = 0; row < echelon.pivots().size(); row++) {
            Letter<C> letter = columns.get(echelon.pivots().get(row));
            C weight = echelon.reduced().get(row, columns.size());
            if (!algebra.field.isZero(weight)) {
                weights.put(letter, weight);
                primitive = primitive.subtract(letter.reduced.primitive().multiply(algebra.constant(weight)));
                if (!letters.contains(letter)) {
                    letters.add(letter);
                }
            }
        }
        return new Split<>(primitive, weights);
    }

    private Letter<C> letter(RationalFunction<C> factor) {
        return new Letter<>(factor, term, algebra.reduction(term).reduce(factor));
    }

    /** Multiples that span the remainder: its partial fractions, or in a sum of true terms the summand itself. */
    private List<RationalFunction<C>> candidates(RationalFunction<C> multiple, RationalFunction<C> remainder) {
        if (!algebra.isDifferential() && term != algebra.group.one) {
            RationalFunction<C> chosen =
                    Algebra.size(remainder) + TOLERANCE < Algebra.size(multiple) ? remainder : multiple;
            return List.of(new RationalFunction<>(chosen.numerator().monic(), chosen.denominator()));
        }
        Polynomial<C> one = algebra.field.polynomialOf(1);
        List<RationalFunction<C>> fractions = new ArrayList<>();
        IntStream.rangeClosed(
                        0,
                        remainder.numerator().degree() - remainder.denominator().degree())
                .forEach(k -> fractions.add(RationalFunction.of(one.timesPower(k))));
        Factored<C> poles = algebra.factor(remainder.denominator());
        for (Polynomial<C> factor : poles.factors()) {
            for (int order = 1; order <= poles.exponent(factor); order++) {
                for (int k = 0; k < factor.degree(); k++) {
                    boolean logarithmic = algebra.isDifferential() && k == factor.degree() - 1;
                    fractions.add(RationalFunction.of(
                            logarithmic ? factor.derivative().monic() : one.timesPower(k), factor.power(order)));
                }
            }
        }
        return fractions;
    }
}
