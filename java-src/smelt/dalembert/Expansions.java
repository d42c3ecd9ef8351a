package smelt.dalembert;

import java.util.Map;
import smelt.expression.Expression;

final class Expansions {
    record Head<C>(C constant, Map<Object, C> divergent) {}

    static <C> Head<C> head(Algebra<C> algebra, Expression expression, C point) {
        return new Head<>(limit(algebra, expression, point), Map.of());
    }

    static <C> C limit(Algebra<C> algebra, Expression expression, C point) {
        return algebra.value(expression, point);
    }
}
