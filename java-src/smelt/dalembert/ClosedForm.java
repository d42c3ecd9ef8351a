package smelt.dalembert;

import java.util.List;
import java.util.Optional;
import smelt.algebra.Rational;
import smelt.expression.Expression;

/**
 * A solution as it is written.
 *
 * @param from the index from which it holds, or the point right of which it is analytic
 * @param minimal if there is one, each of its roots for {@link Extension#GENERATOR} gives a solution
 * @param count how many solutions that makes
 */
public record ClosedForm(List<Expression> vector, Rational from, Optional<Expression> minimal, int count) {
    ClosedForm(List<Expression> vector, Rational from) {
        this(vector, from, Optional.empty(), 1);
    }
}
