package smelt.modular;

import java.util.Arrays;
import java.util.Optional;
import smelt.runtime.Job;

/** Interpolation at one set of distinct nodes, prepared once for many sets of values. */
public final class Interpolation {
    private final Modulus modulus;
    private final long[] vanishing;
    private final long[][] lagrange;

    /** A rational function with a monic denominator. */
    @SuppressWarnings("ArrayRecordComponent") // Kernel data: never compared, and not changed after it is made.
    public record Quotient(long[] numerator, long[] denominator) {}

    public Interpolation(Modulus m, long[] nodes) {
        modulus = m;
        long[] product = {1};
        for (long node : nodes) {
            WordPolynomials.checkpoint(nodes.length);
            product = WordPolynomials.multiply(m, product, new long[] {m.negate(node), 1});
        }
        vanishing = product;
        lagrange = new long[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            WordPolynomials.checkpoint(nodes.length);
            long[] cofactor = new long[nodes.length];
            long carry = 0;
            for (int j = nodes.length - 1; j >= 0; j--) {
                carry = m.reduce(carry * nodes[i] + vanishing[j + 1]);
                cofactor[j] = carry;
            }
            lagrange[i] =
                    WordPolynomials.scale(m, cofactor, m.inverse(WordPolynomials.evaluate(m, cofactor, nodes[i])));
        }
    }

    /** The polynomial of least degree with these values. */
    public long[] polynomial(long[] values) {
        WordPolynomials.checkpoint(values.length * 8);
        var sum = new Accumulator(modulus, new long[lagrange.length]);
        for (int i = 0; i < lagrange.length; i++) {
            sum.add(values[i], lagrange[i], 0);
        }
        return WordPolynomials.trim(sum.result());
    }

    /** The weights w with sum of w[j] * nodes[j]^i equal to {@code moments[i]}: the transposed Vandermonde system. */
    public long[] weights(long[] moments) {
        Job.checkpoint();
        return Arrays.stream(lagrange)
                .mapToLong(row -> modulus.dot(row, moments))
                .toArray();
    }

    /** The rational function with these values, if two values more than its size needs confirm it. */
    public Optional<Quotient> rational(long[] values) {
        Modulus m = modulus;
        long[] r0 = vanishing;
        long[] r1 = polynomial(values);
        long[] t0 = {};
        long[] t1 = {1};
        while (r0.length - r1.length < 3) {
            if (r1.length == 0) {
                return Optional.empty();
            }
            long[][] division = WordPolynomials.divide(m, r0, r1);
            long[] t2 = WordPolynomials.subtract(m, t0, WordPolynomials.multiply(m, division[0], t1));
            r0 = r1;
            r1 = division[1];
            t0 = t1;
            t1 = t2;
        }
        if (r1.length == 0 && t1.length > 1) {
            return Optional.empty();
        }
        long unit = m.inverse(t1[t1.length - 1]);
        return Optional.of(new Quotient(WordPolynomials.scale(m, r1, unit), WordPolynomials.scale(m, t1, unit)));
    }
}
