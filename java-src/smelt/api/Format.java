package smelt.api;

/** The ways to write an answer. */
public enum Format {
    /** For a person to read. */
    TEXT,
    /** The body of a LaTeX document that uses amsmath. */
    TEX,
    /** One self-contained page with the problem and its solutions. */
    HTML,
    /** Python that defines {@code basis} and {@code particular}. */
    SYMPY,
    /** The same definitions for Maple. */
    MAPLE,
    /** The same definitions for Mathematica. */
    MATHEMATICA
}
