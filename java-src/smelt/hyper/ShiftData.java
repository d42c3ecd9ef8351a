package smelt.hyper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smelt.algebra.ExactField;
import smelt.algebra.Factored;
import smelt.algebra.Factoring;
import smelt.algebra.Field;
import smelt.algebra.Polynomial;
import smelt.algebra.RationalFunction;
import smelt.eg.IndexBounds;
import smelt.ore.Equation;
import smelt.ore.LinearSystem;
import smelt.ore.Shift;
import smelt.ore.Side;

/** Hypergeometric terms. At infinity a certificate is Z x^s (1 + δ/x + ...), and δ counts modulo the integers. */
final class ShiftData<C> extends OrbitData<C> {
    ShiftData(LinearSystem<C> system, Shift<C> shift) {
        super(system, shift);
    }

    @Override
    public List<LocalType<C, ?>> atInfinity() {
        List<LocalType<C, ?>> types = new ArrayList<>();
        NewtonPolygon.edges(shift, operators, Side.TRAILING)
                .forEach((slope, edge) -> Factoring.factor(edge)
                        .factors()
                        .forEach(factor -> addTypes(Tower.byRoot(factor), slope, types)));
        return types;
    }

    private <D> void addTypes(Tower<C, D> withZ, int slope, List<LocalType<C, ?>> types) {
        var image = new Shift<>(withZ.field());
        List<Equation<D>> twisted = NewtonPolygon.twisted(shift, operators, withZ, slope).stream()
                .map(ShiftData::top)
                .toList();
        NewtonPolygon.classes(image, NewtonPolygon.indicial(image, twisted, Side.TRAILING))
                .forEach((factor, multiplicity) ->
                        types.add(type(Tower.byRoot(factor), withZ.root(), slope, multiplicity)
                                .over(withZ)));
    }

    /** The indicial polynomial needs only the highest {@code order + 1} powers of x. */
    private static <D> Equation<D> top(Equation<D> operator) {
        int degree = operator.coefficients().stream()
                .mapToInt(Polynomial::degree)
                .max()
                .orElse(0);
        return operator.transform(0, c -> c.slice(Math.max(degree - operator.high(), 0), degree + 1));
    }

    private static <D, G> LocalType<D, G> type(Tower<D, G> withDelta, D z, int slope, int multiplicity) {
        Field<G> field = withDelta.field();
        RationalFunction<G> correction = RationalFunction.of(field.polynomial(List.of(withDelta.root(), field.one())));
        return new LocalType<>(
                withDelta,
                NewtonPolygon.monomial(field, withDelta.embedding().apply(z), slope - 1)
                        .multiply(correction),
                multiplicity);
    }

    @Override
    <D> D exponentOf(Polynomial<D> factor) {
        return factor.field().divide(factor.coefficient(factor.degree() - 1), factor.leading());
    }

    @Override
    public <D> Choices<D> choices(Tower<C, D> tower, RationalFunction<D> atInfinity) {
        ExactField<D> field = tower.field();
        LinearSystem<D> image = system.map(tower.embedding());
        Optional<BigInteger> bound = IndexBounds.degree(image.twist(atInfinity).normalized());
        List<List<Option<D>>> places = bound.isEmpty() ? List.of(List.of()) : places(tower);
        Factored<C> poles = bound.isEmpty()
                ? Factored.one(system.field())
                : growths().stream().map(Growth::poles).reduce(Factored.one(system.field()), Factored::multiply);
        RationalFunction<D> z =
                RationalFunction.constant(field, atInfinity.numerator().leading());
        RationalFunction<D> common =
                tower.embed(shift.certificate(poles.inverse())).multiply(z);
        var filter = new PolynomialFilter<>(image);
        return new Choices<>(
                places,
                atInfinity.numerator().degree() - atInfinity.denominator().degree(),
                field.subtract(exponentOf(atInfinity.numerator()), exponentOf(atInfinity.denominator())),
                (chosen, rest) -> filter.passes(
                                Stream.concat(Stream.of(common), chosen.stream().map(Option::lowest))
                                        .toList(),
                                rest.add(bound.orElseThrow()).add(BigInteger.valueOf(poles.degree())))
                        ? Optional.of(product(z, chosen))
                        : Optional.empty());
    }
}
