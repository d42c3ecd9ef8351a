package smelt.api;

/** What to find. */
public enum Kind {
    /** All solutions whose entries are polynomials. */
    POLYNOMIAL,
    /** All solutions whose entries are rational functions. */
    RATIONAL
}
