package smelt.dalembert;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import smelt.algebra.Rational;
import smelt.ore.QShift;

/** Real and imaginary parts. A complex atom means the atom of its real part plus I times that of its imaginary part. */
final class RealForms<C> {
    private final Algebra<C> algebra;
    private final Map<Atom<C>, Element<C>> meanings = new HashMap<>();

    RealForms(Algebra<C> algebra) {
        this.algebra = algebra;
    }

    /** Whether anything can be complex. A q-ring has no real forms. */
    boolean exist() {
        return !(algebra.calculus instanceof QShift<C>)
                && algebra.constants.conjugation().exists();
    }

    /** The same function in real atoms. */
    Element<C> withRealAtoms(Element<C> element) {
        return exist()
                ? element.flatMap((monomial, coefficient) -> element.substituted(coefficient, monomial, this::meaning))
                : element;
    }

    private Element<C> meaning(Atom<C> atom) {
        Element<C> known = meanings.get(atom);
        if (known == null) {
            known = atom(realPart(atom.integrand), atom.kernel)
                    .add(atom(imaginaryPart(atom.integrand), atom.kernel).scale(algebra.constants.imaginaryUnit()));
            meanings.put(atom, known);
        }
        return known;
    }

    private Element<C> atom(Element<C> integrand, Optional<Kernel<C>> kernel) {
        if (integrand.isZero()) {
            return integrand;
        }
        C sign = algebra.field.of(
                !algebra.hasAtom(integrand, kernel) && algebra.hasAtom(integrand.scale(algebra.field.of(-1)), kernel)
                        ? -1
                        : 1);
        Atom<C> real = algebra.atom(integrand.scale(sign), kernel);
        meanings.put(real, real.element());
        return real.element().scale(sign);
    }

    Element<C> realPart(Element<C> element) {
        if (!exist()) {
            return element;
        }
        Element<C> plain = withRealAtoms(element);
        Element<C> conjugate = plain.flatMap((monomial, coefficient) -> {
            TermGroup.Multiple<C> image = algebra.group.conjugate(monomial.term());
            return algebra.of(
                    algebra.constants.conjugation().apply(coefficient).multiply(image.factor()),
                    new Monomial<>(image.term(), monomial.atoms()));
        });
        return plain.add(conjugate).scale(algebra.field.of(Rational.of(1, 2)));
    }

    Element<C> imaginaryPart(Element<C> element) {
        return exist()
                ? realPart(element.scale(algebra.field.negate(algebra.constants.imaginaryUnit())))
                : algebra.zero();
    }
}
