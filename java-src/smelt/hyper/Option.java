package smelt.hyper;

import smelt.algebra.RationalFunction;

/**
 * One local type at one place, as its share of a certificate.
 *
 * @param kernel the share in the normal form
 * @param lowest the share for which what remains of a solution has no pole at the place
 * @param degree the share of the certificate's degree
 * @param exponent the share of the exponent of x at infinity, for {@code lowest}
 * @param likely whether to try this in the first pass
 */
record Option<D>(RationalFunction<D> kernel, RationalFunction<D> lowest, int degree, D exponent, boolean likely) {
    <G> Option<G> over(Tower<D, G> tower) {
        return new Option<>(
                tower.embed(kernel),
                tower.embed(lowest),
                degree,
                tower.embedding().apply(exponent),
                likely);
    }

    Option<D> likely(boolean value) {
        return new Option<>(kernel, lowest, degree, exponent, value);
    }
}
