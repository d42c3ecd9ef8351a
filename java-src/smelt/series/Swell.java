package smelt.series;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import smelt.algebra.ExactField;
import smelt.algebra.Fraction;
import smelt.algebra.MultiPolynomial;

/** Adds up the sizes of the multipliers of an exact elimination, and ends it when modular images would be cheaper. */
final class Swell<C> implements Consumer<C> {
    /** The size in bits up to which a multiplier is not counted. */
    private static final int HARMLESS_BITS = 64;

    /** The two routes take about equally long here on dense first-order systems with an irregular singularity. */
    private static final long MOST_BITS = 1000;

    /** Each parameter multiplies the number of images by about this. */
    private static final int PARAMETER_COST = 30;

    private final ExactField<C> field;
    private double left;

    private static final class Swollen extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Swollen() {
            super(null, null, false, false);
        }
    }

    private Swell(ExactField<C> field) {
        this.field = field;
        left = MOST_BITS * Math.pow(PARAMETER_COST, field.parameters());
    }

    /** The result of an elimination that reports each of its multipliers, or nothing if it was given up. */
    static <C, T> Optional<T> unlessSwollen(ExactField<C> field, Function<Consumer<C>, T> elimination) {
        try {
            return Optional.of(elimination.apply(new Swell<>(field)));
        } catch (Swollen swollen) {
            return Optional.empty();
        }
    }

    @Override
    public void accept(C multiplier) {
        Fraction fraction = field.expand(multiplier);
        left -= Math.max(bits(fraction.numerator()) + bits(fraction.denominator()) - HARMLESS_BITS, 0);
        if (left < 0) {
            throw new Swollen();
        }
    }

    private static long bits(MultiPolynomial polynomial) {
        return IntStream.range(0, polynomial.size())
                .mapToLong(term -> polynomial.coefficient(term).bitLength())
                .sum();
    }
}
