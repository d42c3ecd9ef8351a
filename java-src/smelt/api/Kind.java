package smelt.api;

/** What to find. */
public enum Kind {
    /** All solutions whose entries are polynomials. */
    POLYNOMIAL,
    /** All solutions whose entries are rational functions. */
    RATIONAL,
    /** All sums of hypergeometric, hyperexponential or q-hypergeometric terms times rational vectors. */
    HYPERGEOMETRIC,
    /** All Laurent series at a point. */
    LAURENT,
    /** All series at a point with any exponent and with logarithms. */
    REGULAR,
    /** All formal series at a point, with exponential parts and ramification too. */
    FORMAL,
    /** All nested sums or integrals of hypergeometric terms. */
    DALEMBERTIAN,
    /** As {@link #DALEMBERTIAN}, and fitted to the initial conditions. */
    CLOSED_FORM,
    /** A resolving sequence of scalar operators, in place of solutions. */
    RESOLVING_SEQUENCE
}
