package smelt.api.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import smelt.algebra.AlgebraicField;
import smelt.algebra.ExactField;
import smelt.algebra.Extension;
import smelt.algebra.FactoredFraction;
import smelt.algebra.Fraction;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.expression.Expression;
import smelt.expression.Infix;
import smelt.expression.Scope;
import smelt.expression.SquareRoots;
import smelt.expression.Terms;
import smelt.hyper.HypergeometricSolver;
import smelt.hyper.TermClass;
import smelt.ore.Calculus;
import smelt.ore.Derivation;
import smelt.ore.QShift;
import smelt.rational.RationalSolver;
import smelt.rational.RationalVector;
import smelt.rational.SolutionSpace;

/** The kind {@code hypergeometric}. */
final class HypergeometricAnswers {
    private HypergeometricAnswers() {}

    static <C> Solutions solve(Model<C> model) {
        Calculus<C> calculus = model.ring.calculus();
        List<Item> basis = HypergeometricSolver.solve(model.ofFullRank()).stream()
                .flatMap(terms -> items(model.scope, calculus, Verification.of(model, terms, false)))
                .toList();
        Optional<Item> particular = Optional.empty();
        if (model.isForced()) {
            // The part of a solution that is not rational solves the homogeneous system.
            particular = SolutionSpace.ofForced(RationalSolver.rationalSolutions(model.forced(), 1))
                    .particular()
                    .map(vector -> Verification.rational(model, List.of(vector), true))
                    .flatMap(terms -> items(model.scope, calculus, terms).findFirst());
        }
        return model.solutions(
                calculus instanceof Derivation<C>
                        ? "hyperexponential"
                        : calculus instanceof QShift<C> ? "q-hypergeometric" : "hypergeometric",
                basis,
                particular);
    }

    private static <C, D> Stream<Item> items(Scope<C> base, Calculus<C> calculus, TermClass<C, D> terms) {
        Extension<C, D> extension = terms.extension();
        Scope<D> scope = over(base, extension, new Expression.Symbol(Extension.GENERATOR));
        Expression term = Terms.write(scope, calculus.map(extension.embedding()), terms.certificate());
        Expression minimal = base.withVariable(Extension.GENERATOR)
                .write(extension.minimalPolynomial().primitive());
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("term", term);
        keys.put("certificate", scope.write(terms.certificate()));
        List<String> remarks = new ArrayList<>();
        if (extension.degree() > 1) {
            keys.put(
                    "field",
                    new TreeMap<>(Map.of("generator", new Expression.Symbol(Extension.GENERATOR), "minpoly", minimal)));
        }
        if (extension.degree() > 2) {
            remarks.add("one for each root " + Extension.GENERATOR + " of " + Infix.print(minimal));
        }
        if (term.mentions(List.of("_n"))) {
            remarks.add("at " + base.variable() + " = "
                    + Infix.print(new Expression.Power(
                            base.write(calculus.indexShift().point(1)), Terms.INDEX)));
        }
        return terms.vectors().stream().map(vector -> {
            List<Expression> entries = RationalAnswers.write(scope, vector);
            return new Item(
                    entries,
                    keys,
                    entries.stream().map(term::times).toList(),
                    extension.degree(),
                    String.join(", ", remarks),
                    extension.degree() == 2 ? withRadicals(base, calculus, terms, vector) : List.of());
        });
    }

    private static <C, D> Scope<D> over(Scope<C> base, Extension<C, D> extension, Expression generator) {
        return new Scope<>(
                extension.field(),
                base.variable(),
                extension.degree() == 1
                        ? base.generators()
                        : Stream.concat(base.generators().stream(), Stream.of(generator))
                                .toList(),
                base.radicals());
    }

    /** Both conjugates of a solution over a quadratic field, written with a square root. */
    private static <C, D> List<List<Expression>> withRadicals(
            Scope<C> base, Calculus<C> calculus, TermClass<C, D> terms, RationalVector<D> vector) {
        ExactField<C> field = base.field();
        Polynomial<C> minimal = terms.extension().minimalPolynomial();
        C middle = field.divide(minimal.coefficient(1), field.of(-2));
        SquareRoots.Split<C> split = SquareRoots.split(field, field.negate(minimal.evaluate(middle)));
        var radical = new AlgebraicField<>(
                Extension.GENERATOR,
                field.polynomial(List.of(field.negate(split.radicand()), field.zero(), field.one())));
        Scope<Polynomial<C>> scope = base.extended(radical, SquareRoots.write(base, split.radicand()));
        ExactField<D> source = terms.extension().field();
        return Stream.of(split.factor(), field.negate(split.factor()))
                .map(width -> {
                    Polynomial<C> root = field.polynomial(List.of(middle, width));
                    var conjugation = new Morphism<D, Polynomial<C>>(source, radical, element -> {
                        Fraction fraction = source.expand(element);
                        return field.evaluatePolynomial(fraction.numerator())
                                .quotient(field.evaluatePolynomial(fraction.denominator()))
                                .compose(root);
                    });
                    Expression term = Terms.write(
                            scope, calculus.map(radical.embedding()), conjugation.apply(terms.certificate()));
                    return vector.entries().stream()
                            .map(entry -> term.times(scope.write(new FactoredFraction<>(
                                    entry.numerator().map(conjugation),
                                    entry.denominator().map(conjugation)))))
                            .toList();
                })
                .toList();
    }
}
