package smelt.hyper;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import smelt.algebra.RationalFunction;

/**
 * The ways to complete a type at infinity: one option for each place.
 *
 * @param degree what the degrees of the options must add up to
 * @param exponent what is left of this after taking off those of the options must be an integer: Fuchs' relation
 * @param certificate given the options and that integer, the certificate in normal form, unless a modular test rules it out
 */
record Choices<D>(
        List<List<Option<D>>> places,
        int degree,
        D exponent,
        BiFunction<List<Option<D>>, BigInteger, Optional<RationalFunction<D>>> certificate) {}
