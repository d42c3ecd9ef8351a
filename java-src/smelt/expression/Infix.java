package smelt.expression;

import java.util.List;
import java.util.function.Consumer;
import smelt.algebra.Rational;
import smelt.runtime.Job;

/** Prints an expression as text that {@link Parser} reads back. */
public final class Infix {
    private final StringBuilder out = new StringBuilder();

    private Infix() {}

    public static String print(Expression expression) {
        var printer = new Infix();
        printer.sum(expression);
        return printer.out.toString();
    }

    private void sum(Expression expression) {
        if (expression instanceof Expression.Call call && call.name().equals("=")) {
            join(call.arguments(), " = ", this::sum);
            return;
        }
        List<Expression> terms = expression instanceof Expression.Sum sum ? sum.terms() : List.of(expression);
        for (int i = 0; i < terms.size(); i++) {
            Job.checkpoint();
            Quotient term = Quotient.of(terms.get(i));
            out.append(i == 0 ? (term.negative() ? "-" : "") : (term.negative() ? " - " : " + "));
            quotient(term);
        }
    }

    private void quotient(Quotient term) {
        out.append(term.above().isEmpty() ? "1" : "");
        join(term.above(), "*", this::factor);
        if (!term.below().isEmpty()) {
            out.append(term.below().size() > 1 ? "/(" : "/");
            join(term.below(), "*", this::factor);
            out.append(term.below().size() > 1 ? ")" : "");
        }
    }

    private void factor(Expression expression) {
        if (!(expression instanceof Expression.Power power)
                || !Quotient.of(power).isPlain()) {
            atom(expression);
        } else if (power.exponent().equals(new Expression.Numeral(Rational.of(1, 2)))) {
            atom(Expression.call("sqrt", power.base()));
        } else {
            atom(power.base());
            out.append('^');
            atom(power.exponent());
        }
    }

    private void atom(Expression expression) {
        if (expression instanceof Expression.Numeral numeral
                && numeral.value().isInteger()
                && numeral.value().signum() >= 0) {
            out.append(numeral.value());
        } else if (expression instanceof Expression.Symbol symbol) {
            out.append(symbol.name());
        } else if (expression instanceof Expression.Call call && !call.name().equals("=")) {
            call(call, 0);
        } else if (expression instanceof Expression.Primed primed && primed.operand() instanceof Expression.Call call) {
            call(call, primed.order());
        } else if (expression instanceof Expression.Primed primed) {
            atom(primed.operand());
            out.append("'".repeat(primed.order()));
        } else {
            out.append('(');
            sum(expression);
            out.append(')');
        }
    }

    private void call(Expression.Call call, int primes) {
        out.append(call.name()).append("'".repeat(primes)).append('(');
        join(call.arguments(), ", ", this::sum);
        out.append(')');
    }

    private void join(List<Expression> parts, String separator, Consumer<Expression> printer) {
        for (int i = 0; i < parts.size(); i++) {
            out.append(i == 0 ? "" : separator);
            printer.accept(parts.get(i));
        }
    }
}
