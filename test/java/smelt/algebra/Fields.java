package smelt.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import smelt.expression.Parser;
import smelt.expression.Radicals;
import smelt.expression.Scope;
import smelt.expression.Source;

/** Fields and polynomials for tests, written as text. */
final class Fields {
    private Fields() {}

    /** The field of the parameters a, b, c that occur, and of the roots that occur. */
    static Scope<?> of(String... texts) {
        List<Source> sources = Arrays.stream(texts)
                .map(text -> Parser.expression("test", text))
                .toList();
        List<String> parameters = Stream.of("a", "b", "c")
                .filter(name ->
                        sources.stream().anyMatch(source -> source.tree().mentions(List.of(name))))
                .toList();
        return Radicals.adjoinAll(Scope.of("x", parameters), sources, List.of("x"));
    }

    static <C> Polynomial<C> polynomial(Scope<C> scope, String text) {
        return scope.read(Parser.expression("test", text).tree()).numerator();
    }
}
