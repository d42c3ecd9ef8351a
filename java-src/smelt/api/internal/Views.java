package smelt.api.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smelt.expression.Dialect;
import smelt.expression.Expression;
import smelt.expression.Infix;
import smelt.expression.Tex;

/** Expressions and systems in the formats of answers, for the DSL. */
public final class Views {
    private Views() {}

    /** A format is one of {@link Report#FORMATS}. */
    public static String expression(String format, Expression expression, Set<String> own) {
        return switch (format) {
            case "tex" -> new Tex(own).set(expression);
            case "html" -> Documents.html(List.of(new Block("", List.of(expression))), own);
            default ->
                Infix.print(
                        expression,
                        format.equals("text") ? Dialect.SMELT : Dialect.valueOf(format.toUpperCase(Locale.ROOT)),
                        own);
        };
    }

    /** The equations of a system: one a line, or as a list in another system's language. */
    public static String system(String format, Object request) {
        return Requests.run(request, List.of("solve", "initial", "point", "terms"), data -> {
            SystemSpec spec = SystemSpec.read(data);
            Statement statement = Statement.of(data, spec);
            List<Block> blocks = List.of(new Block("", statement.equations().get()));
            Stream<String> lines = statement.equations().get().stream()
                    .map(equation -> expression(
                            format, format.equals("text") ? equation : applied(equation, spec), statement.names()));
            return switch (format) {
                case "tex" -> Documents.texFormula(blocks, statement.names());
                case "html" -> Documents.html(blocks, statement.names());
                case "text" -> lines.collect(Collectors.joining("\n"));
                default ->
                    lines.collect(Collectors.joining(
                            ", ", format.equals("mathematica") ? "{" : "[", format.equals("mathematica") ? "}" : "]"));
            };
        });
    }

    /** Other systems need y(x) where a person writes y, and take a derivative best as diff. */
    private static Expression applied(Expression equation, SystemSpec spec) {
        Expression x = new Expression.Symbol(spec.ring().variable());
        return equation.transform(node -> node instanceof Expression.Symbol symbol
                        && spec.unknowns().contains(symbol.name())
                ? Expression.call(symbol.name(), x)
                : node instanceof Expression.Primed primed
                                && primed.operand().mentions(List.of(spec.ring().variable()))
                        ? Expression.call("diff", primed.operand(), x, Expression.of(primed.order()))
                        : node);
    }
}
