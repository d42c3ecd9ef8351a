package smelt.api.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smelt.expression.Dialect;

/** A whole answer. */
public record Report(Statement statement, Outcome outcome, double seconds) {
    /** The formats of {@link #render}. */
    public static final List<String> FORMATS = List.of("text", "tex", "html", "sympy", "maple", "mathematica");

    /** @param start when the work began, by {@link System#nanoTime} */
    static Report of(Data problem, long start, Function<SystemSpec, Outcome> solver) {
        SystemSpec spec = SystemSpec.read(problem);
        Outcome outcome = solver.apply(spec);
        return new Report(Statement.of(problem, spec), outcome, Math.round((System.nanoTime() - start) / 1e3) / 1e6);
    }

    /** The same answer with other forms of its solutions, such as longer series. */
    public Report with(List<Item> basis, @Nullable Item particular) {
        Solutions old = solutions();
        return new Report(
                statement,
                new Solutions(
                        old.kind(),
                        old.unknowns(),
                        old.variable(),
                        basis,
                        old.forced(),
                        Optional.ofNullable(particular)),
                seconds);
    }

    public Solutions solutions() {
        return outcome.space().orElseThrow(() -> new IllegalStateException("this answer holds no space of solutions"));
    }

    /** The answer in the form of the batch protocol, with expressions as trees. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("status", "ok");
        if (!statement.inferred().isEmpty()) {
            data.put("inferred", statement.inferred());
        }
        data.putAll(outcome.data());
        data.put("seconds", seconds);
        return data;
    }

    public List<Block> blocks() {
        return Stream.concat(statement.inference().stream(), outcome.blocks().stream())
                .toList();
    }

    public String text() {
        return Documents.text(blocks());
    }

    public String render(String format) {
        return switch (new Data("format", format).choice(FORMATS)) {
            case "text" -> text();
            case "tex" -> Documents.tex(blocks(), statement.names());
            case "html" -> Documents.page(statement, outcome.blocks());
            case "sympy" -> Scripts.write(Dialect.SYMPY, this);
            case "maple" -> Scripts.write(Dialect.MAPLE, this);
            default -> Scripts.write(Dialect.MATHEMATICA, this);
        };
    }
}
