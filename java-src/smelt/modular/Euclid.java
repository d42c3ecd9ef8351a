package smelt.modular;

import java.math.BigInteger;
import java.util.Optional;

/** The remainder sequence of two large integers by Lehmer's method, for the gcd and for rational reconstruction. */
public final class Euclid {
    /** The size in bits of the quotient that marks a reconstruction. A random residue has one with chance 2^-30 a step. */
    private static final int MARGIN = 30;

    private BigInteger r0;
    private BigInteger r1;
    private BigInteger t0 = BigInteger.ZERO;
    private BigInteger t1;

    /** A fraction in lowest terms with a positive denominator. */
    public record Ratio(BigInteger numerator, BigInteger denominator) {}

    private Euclid(BigInteger larger, BigInteger smaller, BigInteger cofactor) {
        r0 = larger;
        r1 = smaller;
        t1 = cofactor;
    }

    public static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE - 1) {
            return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
        }
        var state = new Euclid(a.abs().max(b.abs()), a.abs().min(b.abs()), BigInteger.ZERO);
        while (state.r1.bitLength() >= Long.SIZE - 1) {
            state.advance();
        }
        return state.r1.signum() == 0 ? state.r0 : gcd(state.r1, state.r0.mod(state.r1));
    }

    public static long gcd(long a, long b) {
        long r0 = Math.abs(a);
        long r1 = Math.abs(b);
        while (r1 != 0) {
            long r2 = r0 % r1;
            r0 = r1;
            r1 = r2;
        }
        return r0;
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(gcd(a, b)).multiply(b);
    }

    /**
     * The fraction congruent to {@code residue}, if there is one that is much shorter than the modulus. A large
     * quotient marks it (Monagan), so numerator and denominator may differ in size.
     */
    public static Optional<Ratio> reconstruct(BigInteger residue, BigInteger modulus) {
        if (residue.signum() == 0) {
            return Optional.of(new Ratio(residue, BigInteger.ONE));
        }
        var state = new Euclid(modulus, residue, BigInteger.ONE);
        while (state.r1.signum() != 0) {
            if (state.r0.bitLength() - state.r1.bitLength() > MARGIN) {
                return Optional.of(new Ratio(state.t1.signum() < 0 ? state.r1.negate() : state.r1, state.t1.abs()));
            }
            state.advance();
        }
        return Optional.empty();
    }

    /** Takes as many steps as the leading 62 bits decide (Knuth, 4.5.2 L), but none past a large quotient. */
    private void advance() {
        WordPolynomials.checkpoint(r0.bitLength() / 8);
        int shift = Math.max(r0.bitLength() - 62, 0);
        long x = r0.shiftRight(shift).longValue();
        long y = r1.shiftRight(shift).longValue();
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c > 0 && y + d > 0) {
            long quotient = (x + a) / (y + c);
            if (quotient != (x + b) / (y + d) || quotient >> (MARGIN - 1) != 0) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        if (b == 0) {
            BigInteger[] division = r0.divideAndRemainder(r1);
            set(r1, division[1], t1, t0.subtract(division[0].multiply(t1)));
        } else {
            set(mix(a, r0, b, r1), mix(c, r0, d, r1), mix(a, t0, b, t1), mix(c, t0, d, t1));
        }
    }

    private void set(BigInteger nextR0, BigInteger nextR1, BigInteger nextT0, BigInteger nextT1) {
        r0 = nextR0;
        r1 = nextR1;
        t0 = nextT0;
        t1 = nextT1;
    }

    private static BigInteger mix(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
