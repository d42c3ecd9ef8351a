package smelt.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smelt.runtime.Job;

/** Distinct-degree factorization. */
public final class WordFactorDegrees {
    private WordFactorDegrees() {}

    /** The degrees of the irreducible factors. It is unlucky if one is repeated. */
    public static List<Integer> of(Modulus m, long[] polynomial) {
        if (WordPolynomials.gcd(m, polynomial, WordPolynomials.derivative(m, polynomial)).length > 1) {
            throw new UnluckyImage();
        }
        long[] x = {0, 1};
        List<Integer> degrees = new ArrayList<>();
        long[] rest = polynomial;
        long[] frobenius = x;
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            Job.checkpoint();
            frobenius = WordPolynomials.powerModulo(m, frobenius, m.p, rest);
            long[] part = WordPolynomials.gcd(m, rest, WordPolynomials.subtract(m, frobenius, x));
            degrees.addAll(Collections.nCopies((part.length - 1) / degree, degree));
            rest = WordPolynomials.divide(m, rest, part)[0];
        }
        if (rest.length > 1) {
            degrees.add(rest.length - 1);
        }
        return degrees;
    }
}
