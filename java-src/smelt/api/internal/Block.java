package smelt.api.internal;

import java.util.List;
import smelt.expression.Expression;

/** A sentence of an answer, and the equations that follow it. Text, TeX and HTML are all written from these. */
public record Block(String prose, List<Expression> equations) {
    static Block of(String prose) {
        return new Block(prose, List.of());
    }
}
