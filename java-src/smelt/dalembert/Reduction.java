package smelt.dalembert;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import smelt.algebra.Field;
import smelt.algebra.Polynomial;
import smelt.algebra.RationalFunction;
import smelt.ore.Automorphism;
import smelt.runtime.Job;
import smelt.runtime.Limit;

/**
 * Splits a rational multiple of one term into a difference, or a derivative, and a remainder. The remainder depends
 * linearly on the multiple, and is 0 exactly if that has a hypergeometric sum or integral. This is the reduction of
 * Hermite, and of Abramov and Petkovšek, followed by one of the polynomial part.
 */
final class Reduction<C> {
    private final Algebra<C> algebra;
    private final Term<C> term;

    /** By their degree, the differences of polynomials times the denominator of the certificate. */
    private final Map<Integer, Image<C>> images = new HashMap<>();

    private int powers;

    /** The multiple is the difference of {@code primitive} times the term, plus {@code remainder} times the term. */
    record Reduced<C>(RationalFunction<C> primitive, RationalFunction<C> remainder) {}

    private record Image<C>(Polynomial<C> source, Polynomial<C> value) {}

    Reduction(Algebra<C> algebra, Term<C> term) {
        this.algebra = algebra;
        this.term = term;
    }

    private RationalFunction<C> difference(RationalFunction<C> factor) {
        RationalFunction<C> next = algebra.next(factor, term);
        return algebra.isDifferential() ? next : next.subtract(factor);
    }

    Reduced<C> reduce(RationalFunction<C> multiple) {
        Reduced<C> moved = reducePoles(multiple);
        Polynomial<C> below = term.certificate.denominator();
        Polynomial<C> whole = moved.remainder.numerator().multiply(below).quotient(moved.remainder.denominator());
        extend(whole.degree() + 1);
        Image<C> rest = eliminate(new Image<>(algebra.field.polynomialOf(), whole));
        return new Reduced<>(
                moved.primitive.subtract(RationalFunction.of(rest.source)),
                moved.remainder.add(RationalFunction.of(rest.value.subtract(whole), below)));
    }

    /** The farthest pole goes first, since removing it brings only nearer ones. */
    private Reduced<C> reducePoles(RationalFunction<C> multiple) {
        TermGroup<C> group = algebra.group;
        RationalFunction<C> primitive = algebra.integer(0);
        RationalFunction<C> rest = multiple;
        Map<Polynomial<C>, Integer> open = new LinkedHashMap<>();
        algebra.factor(rest.denominator()).factors().forEach(factor -> open.put(factor, group.distance(factor)));
        while (!open.isEmpty()) {
            Job.checkpoint();
            Polynomial<C> factor = Collections.max(open.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            int order = rest.denominator().multiplicity(factor);
            Optional<TermGroup.Pole<C>> remedy =
                    order == 0 ? Optional.empty() : group.remedy(term, new TermGroup.Pole<>(factor, order));
            if (remedy.isEmpty()) {
                open.remove(factor);
                continue;
            }
            Polynomial<C> place = remedy.get().factor();
            RationalFunction<C> pole =
                    RationalFunction.of(place).power(-remedy.get().order());
            RationalFunction<C> ratio = rest.divide(difference(pole));
            Polynomial<C> weight = Algebra.modulo(ratio.numerator(), ratio.denominator(), factor);
            if (algebra.calculus instanceof Automorphism<C> shift) {
                Polynomial<C> nearer =
                        place.equals(factor) ? shift.apply(factor).monic() : place;
                open.put(nearer, group.distance(nearer));
                weight = place.equals(factor) ? weight : shift.shift(weight, -1);
            }
            RationalFunction<C> part = pole.multiply(RationalFunction.of(weight));
            primitive = primitive.add(part);
            rest = rest.subtract(difference(part));
        }
        return new Reduced<>(primitive, rest);
    }

    /** Past the resonance, the degree of an image is that of its source less 1, or more. */
    private void extend(int degree) {
        int last = Math.max(
                degree,
                Limit.DEGREE.check(
                        algebra.group.resonance(term).orElse(BigInteger.ZERO).max(BigInteger.ZERO)));
        for (; powers <= last; powers++) {
            Polynomial<C> source = algebra.field.polynomialOf(1).timesPower(powers);
            Polynomial<C> value = difference(RationalFunction.of(source))
                    .multiply(RationalFunction.of(term.certificate.denominator()))
                    .numerator();
            Image<C> image = images.containsKey(value.degree())
                    ? eliminate(new Image<>(source, value))
                    : new Image<>(source, value);
            if (!image.value.isZero()) {
                images.put(image.value.degree(), image);
            }
        }
    }

    private Image<C> eliminate(Image<C> start) {
        Field<C> field = algebra.field;
        Image<C> rest = start;
        for (int degree = start.value.degree(); degree >= 0; degree--) {
            Job.checkpoint();
            Image<C> pivot = images.get(degree);
            if (pivot != null && !field.isZero(rest.value.coefficient(degree))) {
                C weight = field.divide(rest.value.coefficient(degree), pivot.value.leading());
                rest = new Image<>(
                        rest.source.subtract(pivot.source.scale(weight)),
                        rest.value.subtract(pivot.value.scale(weight)));
            }
        }
        return rest;
    }
}
