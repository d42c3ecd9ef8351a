package smelt.series;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import smelt.algebra.Field;
import smelt.algebra.Polynomial;
import smelt.runtime.Limit;

/** The terms of a vector of Laurent series with logarithms. Each is computed once, when it is first read. */
public final class SeriesTerms<D> {
    private final int unknowns;
    private final Coefficients<D> coefficients;
    private final int valuation;
    private final int distinctFrom;

    interface Coefficients<D> {
        Polynomial<D> at(int power, int unknown);
    }

    private SeriesTerms(int unknowns, Coefficients<D> coefficients, int valuation, int distinctFrom) {
        this.unknowns = unknowns;
        this.coefficients = coefficients;
        this.valuation = valuation;
        this.distinctFrom = distinctFrom;
    }

    /** A solution that is the only one of its basis with some nonzero coefficient at the index {@code marked}. */
    static <C, D> SeriesTerms<D> of(int unknowns, Frobenius<C, D> series, int marked) {
        return new SeriesTerms<>(unknowns, series::coefficient, valuation(unknowns, series, index -> {}), marked + 1);
    }

    /** The solution for a right-hand side. If that is a series, it may be zero for all that is known. */
    static <C, D> SeriesTerms<D> particular(int unknowns, Frobenius<C, D> series, boolean finite) {
        int valuation = valuation(unknowns, series, examined -> {
            if (!finite) {
                Budget.check(
                        examined,
                        "the particular solution shows no term, and whether the right-hand side is zero cannot be decided");
            }
        });
        return new SeriesTerms<>(unknowns, series::coefficient, valuation, valuation);
    }

    static <D> SeriesTerms<D> zero(Field<D> field, int unknowns) {
        return new SeriesTerms<>(unknowns, (power, unknown) -> field.polynomialOf(), 0, 0);
    }

    private static <C, D> int valuation(int unknowns, Frobenius<C, D> series, IntConsumer budget) {
        int start = series.start();
        for (int index = start; ; index++) {
            budget.accept(index - start);
            for (int j = 0; j < unknowns; j++) {
                if (!series.coefficient(index, j).isZero()) {
                    return index;
                }
            }
        }
    }

    public int unknowns() {
        return unknowns;
    }

    /** The lowest power that occurs, or 0 in the zero series. */
    public int valuation() {
        return valuation;
    }

    /** The power before which to cut, to show so many terms and to keep the basis independent. */
    public int precision(int terms) {
        return Math.max(valuation + Limit.DEGREE.check(terms), distinctFrom);
    }

    /** The coefficient of one power in each unknown, as a polynomial in the logarithm. */
    public List<Polynomial<D>> at(int power) {
        return IntStream.range(0, unknowns)
                .mapToObj(j -> coefficients.at(power, j))
                .toList();
    }

    /** These terms, each multiplied by a number that depends on its power. */
    SeriesTerms<D> scaled(IntFunction<D> factor) {
        return new SeriesTerms<>(
                unknowns,
                (power, unknown) -> coefficients.at(power, unknown).scale(factor.apply(power)),
                valuation,
                distinctFrom);
    }
}
