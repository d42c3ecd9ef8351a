package smelt.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smelt.algebra.Rational;
import smelt.runtime.ErrorType;
import smelt.runtime.Job;
import smelt.runtime.Limit;
import smelt.runtime.SmeltException;

/** Reads infix text: numbers, names, {@code + - * / ^}, brackets, calls, primes, and one {@code =} in an equation. */
public final class Parser {
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,9})?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");

    private final String where;
    private final String text;
    private final Matcher number;
    private final Matcher name;
    private final IdentityHashMap<Expression, Integer> positions = new IdentityHashMap<>();
    private int index;
    private int depth;

    private Parser(String where, String text) {
        this.where = where;
        this.text = text;
        number = NUMBER.matcher(text);
        name = NAME.matcher(text);
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    public static Source expression(String where, String text) {
        var parser = new Parser(where, text);
        return parser.finish(parser.sum());
    }

    /** An equation, or an expression that is to be 0. */
    public static Source equation(String where, String text) {
        var parser = new Parser(where, text);
        Expression left = parser.sum();
        return parser.finish(parser.take("==") || parser.take("=") ? Expression.call("=", left, parser.sum()) : left);
    }

    private Source finish(Expression tree) {
        if (skipSpace() < text.length()) {
            throw unexpected("an operator such as + or *, or the end");
        }
        return new Source(where, text, tree, positions);
    }

    private Expression sum() {
        int start = skipSpace();
        List<Expression> terms = new ArrayList<>(List.of(product()));
        for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
            Job.checkpoint();
            terms.add(plus ? product() : negated(product()));
        }
        return terms.size() == 1 ? terms.get(0) : at(start, new Expression.Sum(List.copyOf(terms)));
    }

    private Expression product() {
        int start = skipSpace();
        List<Expression> factors = new ArrayList<>(List.of(signed()));
        for (boolean times = take("*"); times || take("/"); times = take("*")) {
            int operand = skipSpace();
            factors.add(times ? signed() : at(operand, new Expression.Power(signed(), Expression.of(-1))));
        }
        return factors.size() == 1 ? factors.get(0) : at(start, new Expression.Product(List.copyOf(factors)));
    }

    private Expression signed() {
        Limit.NESTING.check(++depth);
        Expression result = take("-") ? negated(signed()) : take("+") ? signed() : power();
        depth--;
        return result;
    }

    private static Expression negated(Expression operand) {
        return operand instanceof Expression.Numeral
                ? operand.negate()
                : new Expression.Product(List.of(Expression.of(-1), operand));
    }

    private Expression power() {
        int start = skipSpace();
        Expression base = atom();
        return take("^") || take("**") ? at(start, new Expression.Power(base, signed())) : base;
    }

    private Expression atom() {
        int start = skipSpace();
        if (take("(")) {
            Expression inner = sum();
            close(start, "')'");
            return primed(start, inner, primes());
        }
        if (number.region(start, text.length()).lookingAt()) {
            index = number.end();
            return at(start, new Expression.Numeral(Rational.of(new BigDecimal(number.group()))));
        }
        if (!name.region(start, text.length()).lookingAt()) {
            throw unexpected("a number, a name or '('");
        }
        index = name.end();
        String identifier = name.group();
        int order = primes();
        int opening = skipSpace();
        if (!take("(")) {
            return primed(start, at(start, new Expression.Symbol(identifier)), order);
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(","));
        close(opening, "',' or ')'");
        return primed(start, at(start, new Expression.Call(identifier, List.copyOf(arguments))), order + primes());
    }

    private void close(int opening, String expected) {
        if (!take(")")) {
            throw unexpected(expected + " for the '(' at position " + (opening + 1));
        }
    }

    private int primes() {
        int count = 0;
        while (take("'")) {
            count++;
        }
        return count;
    }

    private Expression primed(int start, Expression operand, int order) {
        return order == 0 ? operand : at(start, new Expression.Primed(operand, order));
    }

    private Expression at(int start, Expression node) {
        positions.put(node, start);
        return node;
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, skipSpace());
        index += found ? token.length() : 0;
        return found;
    }

    private int skipSpace() {
        while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        return index;
    }

    private SmeltException unexpected(String expected) {
        String problem = skipSpace() == text.length()
                ? "the text ends"
                : "found '" + Character.toString(text.codePointAt(index)) + "'";
        return Source.error(ErrorType.PARSE, where, text, index, problem, expected);
    }
}
