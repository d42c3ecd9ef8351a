package smelt.expression;

import java.util.ArrayList;
import java.util.List;

/** A term as printers lay it out: a sign, the factors above the line, and those below. Either list may be empty. */
public record Quotient(boolean negative, List<Expression> above, List<Expression> below) {
    public static Quotient of(Expression term) {
        boolean negative = false;
        List<Expression> above = new ArrayList<>();
        List<Expression> below = new ArrayList<>();
        Expression flat = flattened(term);
        for (Expression factor : flat instanceof Expression.Product product ? product.factors() : List.of(flat)) {
            if (factor instanceof Expression.Numeral numeral) {
                negative = numeral.value().signum() < 0;
                above.add(Expression.of(numeral.value().numerator().abs()));
                below.add(Expression.of(numeral.value().denominator()));
            } else if (factor instanceof Expression.Power power
                    && power.exponent() instanceof Expression.Numeral exponent
                    && exponent.value().signum() < 0) {
                below.add(
                        exponent.equals(Expression.of(-1))
                                ? power.base()
                                : new Expression.Power(power.base(), exponent.negate()));
            } else {
                above.add(factor);
            }
        }
        above.removeIf(Expression.ONE::equals);
        below.removeIf(Expression.ONE::equals);
        return new Quotient(negative, List.copyOf(above), List.copyOf(below));
    }

    private static Expression flattened(Expression term) {
        return term instanceof Expression.Product product
                ? Expression.product(
                        product.factors().stream().map(Quotient::flattened).toList())
                : term;
    }

    /** Whether this is one factor and nothing else. */
    public boolean isPlain() {
        return !negative && above.size() == 1 && below.isEmpty();
    }

    public Quotient absolute() {
        return new Quotient(false, above, below);
    }
}
