package smelt.algebra;

/** A quotient of coprime polynomials over Z, with a positive leading coefficient below. */
public record Fraction(MultiPolynomial numerator, MultiPolynomial denominator) {
    static Fraction of(MultiPolynomial numerator, MultiPolynomial denominator) {
        MultiPolynomial gcd = MultiGcd.gcd(numerator, denominator);
        MultiPolynomial divisor = denominator.leading().signum() < 0 ? gcd.negate() : gcd;
        return new Fraction(numerator.divideExactly(divisor), denominator.divideExactly(divisor));
    }

    static Fraction constant(int variables, Rational value) {
        return new Fraction(
                MultiPolynomial.constant(variables, value.numerator()),
                MultiPolynomial.constant(variables, value.denominator()));
    }
}
