/**
 * Exact, immutable algebra. An algorithm is written once over a {@link smelt.algebra.Field}. The field chooses how its
 * polynomials are stored, so the same code runs on word-size kernels modulo a prime and on integers over Q. {@link
 * smelt.algebra.Lifting} runs such an algorithm in many modular images and rebuilds its exact result.
 */
package smelt.algebra;
