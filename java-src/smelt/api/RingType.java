package smelt.api;

/** What the generator ξ of a ring does to y(x). */
public enum RingType {
    /** y'(x). */
    DIFFERENTIAL,
    /** x y'(x). */
    EULER,
    /** y(x + 1). */
    SHIFT,
    /** y(x + 1) - y(x). */
    DIFFERENCE,
    /** y(q x). */
    Q_SHIFT,
    /** (y(q x) - y(x)) / ((q - 1) x). */
    Q_DIFFERENTIAL
}
