package smelt.api.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smelt.algebra.Rationals;
import smelt.expression.Expression;
import smelt.expression.Radicals;
import smelt.expression.Spelling;
import smelt.expression.Vocabulary;
import smelt.runtime.Errors;
import smelt.runtime.Job;
import smelt.runtime.SmeltException;

/**
 * Fills in what a problem does not declare: its variable, unknowns, ring type and parameters. Parameters are inferred
 * only if the ring is not given as a map, or {@code infer} says so, since a declared ring should catch a mistyped name.
 */
final class Inference {
    private static final List<String> EXPRESSION_KEYS =
            List.of("equations", "initial", "matrix", "matrices", "operator", "rhs", "point", "vector");
    private static final Pattern GREEK = Pattern.compile(
            "(?i)alpha|beta|gamma|delta|eps|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega");

    private final Data problem;
    private final Map<String, Object> ring = new LinkedHashMap<>();
    private final Map<String, Object> inferred = new LinkedHashMap<>();
    private final List<Data> equations;
    private final List<Expression> drafts;
    private final boolean open;
    private final Usage usage;

    private Inference(Data problem) {
        this.problem = problem;
        Optional<Data> given = problem.get("ring");
        given.map(Data::value).ifPresent(value -> {
            if (value instanceof Map<?, ?> map) {
                map.forEach((key, entry) -> ring.put(String.valueOf(key), entry));
                ring.values().removeIf(Objects::isNull);
            } else {
                ring.put("type", value);
            }
        });
        open = problem.get("infer")
                .map(Data::flag)
                .orElse(!(ring.containsKey("type") && given.orElseThrow().value() instanceof Map<?, ?>));
        equations = problem.get("equations")
                .map(data -> data.someElements("equation ", 1, "a list of equations"))
                .orElse(List.of());
        drafts = equations.stream()
                .map(data -> Data.of(data.where(), Text.bind(data.value(), draft()))
                        .equation()
                        .tree())
                .toList();
        Stream<Expression> others = !open
                ? Stream.empty()
                : EXPRESSION_KEYS.stream()
                        .skip(1)
                        .flatMap(key -> problem.get(key).stream())
                        .flatMap(data -> drafts(data.value()));
        usage = new Usage(Stream.concat(drafts.stream(), others).toList());
    }

    /** The same problem with nothing left out, its text bound to its names, and what was added under {@code inferred}. */
    static Data complete(Data problem) {
        return SystemSpec.FORMS.stream()
                                .filter(key -> problem.get(key).isPresent())
                                .count()
                        == 1
                ? new Inference(problem).completed()
                : problem;
    }

    private Vocabulary draft() {
        return new Vocabulary("", Set.copyOf(declared("params")), Set.of(), true);
    }

    /** A malformed entry is skipped here, and is reported with its place when the system is read. */
    private Stream<Expression> drafts(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().flatMap(this::drafts);
        }
        try {
            return Stream.of(Data.of("", Text.bind(value, draft())).equation().tree());
        } catch (SmeltException reportedLater) {
            Job.checkpoint();
            return Stream.empty();
        }
    }

    private List<String> declared(String key) {
        return new Data("ring", ring).get(key).map(Data::names).orElse(List.of());
    }

    private Data completed() {
        Optional<List<String>> named = problem.get("unknowns").map(Data::names);
        String variable = new Data("ring", ring)
                .get("var")
                .map(Data::name)
                .orElseGet(() -> open ? note("var", variable(named.orElse(List.of()))) : "x");
        List<String> unknowns =
                equations.isEmpty() ? List.of() : named.orElseGet(() -> note("unknowns", unknowns(variable)));
        if (!ring.containsKey("type")) {
            ring.put("type", note("type", type(variable, unknowns)));
        }
        ring.put("var", variable);
        boolean geometric = new Data("type", Objects.requireNonNull(ring.get("type")))
                .choice(RingSpec.TYPES)
                .startsWith("q-");
        if (open && geometric && !ring.containsKey("q")) {
            ring.put("q", note("q", q(variable, unknowns)));
        }
        List<String> functions =
                Stream.concat(unknowns.stream(), series().stream()).toList();
        List<String> known = Stream.concat(
                        Stream.of(variable), RingSpec.read(new Data("ring", ring)).parameters().stream())
                .toList();
        List<String> parameters = open ? parameters(variable, known, functions) : List.of();
        if (!parameters.isEmpty()) {
            ring.put(
                    "params",
                    Stream.concat(declared("params").stream(), note("params", parameters).stream())
                            .toList());
        }
        return rewritten(
                new Vocabulary(
                        variable,
                        Stream.concat(known.stream(), parameters.stream()).collect(Collectors.toSet()),
                        Set.copyOf(functions),
                        false),
                unknowns);
    }

    private <T> T note(String key, T value) {
        inferred.put(key, value);
        return value;
    }

    private List<String> series() {
        return problem.get("series").map(Data::value).orElse(Map.of()) instanceof Map<?, ?> map
                ? map.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    private Data rewritten(Vocabulary vocabulary, List<String> unknowns) {
        Map<String, @Nullable Object> whole = new HashMap<>();
        ((Map<?, ?>) problem.value()).forEach((key, value) -> whole.put(String.valueOf(key), value));
        whole.put("ring", ring);
        if (!equations.isEmpty()) {
            Map<Boolean, List<Object>> parts = IntStream.range(0, equations.size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            i -> isCondition(drafts.get(i), vocabulary.variable(), unknowns),
                            Collectors.mapping(i -> placed(equations.get(i)), Collectors.toList())));
            List<Object> conditions = new ArrayList<>(parts.getOrDefault(true, List.of()));
            if (!conditions.isEmpty()) {
                problem.get("initial")
                        .ifPresent(data -> data.elements("", 1, "a list of conditions")
                                .forEach(condition -> conditions.add(condition.value())));
                whole.put("initial", conditions);
            }
            whole.put("equations", parts.get(false));
            whole.put("unknowns", unknowns);
        }
        EXPRESSION_KEYS.stream()
                .filter(key -> !key.equals("point"))
                .forEach(key -> whole.computeIfPresent(key, (same, value) -> Text.bind(value, vocabulary)));
        // The default variable alone is no news.
        whole.put(
                "inferred",
                inferred.entrySet().stream().allMatch(entry -> List.of("x", "q").contains(entry.getValue()))
                        ? Map.of()
                        : inferred);
        return new Data(problem.where(), whole);
    }

    /** Text keeps the name of its place when conditions are moved out of the list. */
    private static Object placed(Data data) {
        return data.value() instanceof String || data.value() instanceof Text
                ? new Text(
                        data.value() instanceof Text text ? text.place(data.where()) : data.where(),
                        data.value().toString(),
                        Vocabulary.NONE)
                : data.value();
    }

    /** Whether the unknowns stand only at fixed points. */
    private static boolean isCondition(Expression draft, String variable, List<String> unknowns) {
        var own = new Usage(List.of(draft));
        Predicate<String> atNumber =
                name -> unknowns.stream().anyMatch(unknown -> name.matches(Pattern.quote(unknown) + "_[0-9]+"));
        return own.symbols.stream()
                        .noneMatch(name -> name.equals(variable)
                                || name.endsWith("_" + variable)
                                || (!atNumber.test(name) && unknowns.stream().anyMatch(name::endsWith)))
                && (own.arguments.keySet().stream().anyMatch(unknowns::contains)
                        || own.symbols.stream().anyMatch(atNumber));
    }

    private String variable(List<String> named) {
        if (usage.derivedBy.size() > 1) {
            throw Errors.invalid("there are derivatives by " + String.join(" and ", usage.derivedBy)
                    + "; expected one variable, since smelt solves no partial differential equations");
        }
        if (!usage.derivedBy.isEmpty()) {
            return usage.derivedBy.iterator().next();
        }
        List<Expression> arguments =
                usage.ownCalls().flatMap(entry -> entry.getValue().stream()).toList();
        Comparator<String> byEvidence = Comparator.<String>comparingLong(name -> arguments.stream()
                        .filter(argument -> argument.mentions(List.of(name)))
                        .count())
                .thenComparing(name -> arguments.contains(new Expression.Symbol(name)))
                .thenComparing(name -> "jimkztnx".indexOf(name));
        Optional<String> called = new Usage(arguments)
                .symbols.stream()
                        .filter(name -> !declared("params").contains(name))
                        .map(name -> name.matches("q[a-z]") && usage.symbols.contains(name.substring(1))
                                ? name.substring(1)
                                : name)
                        .max(byEvidence);
        return called.filter(name -> !equations.isEmpty() && (usage.primedAlone.isEmpty() || "xt".contains(name)))
                .orElseGet(() -> conventionalVariable(named));
    }

    /** Nothing names the variable, so it is the one usual letter that occurs. */
    private String conventionalVariable(List<String> named) {
        boolean discrete = String.valueOf(ring.get("type")).matches("(?i)shift|difference");
        Predicate<String> free = name -> !named.contains(name)
                && !usage.derived.contains(name)
                && !declared("params").contains(name)
                && !usage.arguments.getOrDefault(name, List.of()).contains(Expression.ZERO);
        boolean dots = equations.stream()
                .anyMatch(data -> Spelling.hasDots(data.value().toString()));
        Predicate<String> occurs = letter -> usage.symbols.stream()
                .anyMatch(name -> name.equals(letter)
                        || (name.length() == 2 && name.startsWith(letter) && usage.all.contains(name.substring(1))));
        List<String> present = (dots ? Stream.of("t") : Stream.of("x", discrete ? "n" : "t"))
                .filter(free)
                .filter(occurs)
                .toList();
        if (present.size() > 1) {
            throw Errors.invalid("the variable could be " + String.join(" or ", present)
                    + "; say which with --var, or with \"var\" in the ring");
        }
        return Stream.of(
                        present.stream(),
                        Stream.of("r", "rho", "ρ", "s").filter(usage.besideDerivatives::contains),
                        Stream.of("z")
                                .filter(name -> !discrete
                                        && !dots
                                        && usage.symbols.contains(name)
                                        && equations.size() <= usage.derived.size()),
                        Stream.of(dots ? "t" : "x", "t", "s", "u"))
                .flatMap(names -> names)
                .filter(free)
                .findFirst()
                .orElse("x0");
    }

    private List<String> unknowns(String variable) {
        Expression symbol = new Expression.Symbol(variable);
        boolean differential = usage.hasDerivatives();
        Set<String> found = new LinkedHashSet<>(usage.derived);
        usage.ownCalls()
                .filter(entry -> entry.getValue().stream()
                        .anyMatch(argument -> differential
                                ? argument.equals(symbol)
                                : argument.mentions(List.of(variable, "q" + variable))))
                .forEach(entry -> found.add(entry.getKey()));
        usage.symbols.stream()
                .filter(name -> name.endsWith("_" + variable))
                .forEach(name -> found.add(name.substring(0, name.lastIndexOf('_'))));
        found.removeAll(series());
        found.remove(variable);
        // In xy'' + y = 0 and in na(n) = a(n+1), the variable was written against the unknown.
        for (String name : List.copyOf(found)) {
            if (name.matches(Pattern.quote(variable) + "\\p{L}[0-9]*")
                    && (usage.all.contains(name.substring(1)) || found.contains(name.substring(1)))
                    && found.size() + (found.contains(name.substring(1)) ? 0 : 1) >= count(variable, found)) {
                found.remove(name);
                found.add(name.substring(1));
            }
        }
        List<String> others = usage.symbols.stream()
                .filter(name -> !found.contains(name)
                        && !name.equals(variable)
                        && !name.contains("_")
                        && !declared("params").contains(name))
                .toList();
        int missing = count(variable, found) - found.size();
        if (missing > 0 && differential && others.size() == missing) {
            found.addAll(others);
        } else if (found.isEmpty()
                || (missing > 0 && differential && !usage.primedAlone.isEmpty() && !others.isEmpty())) {
            throw Errors.invalid((found.isEmpty()
                            ? "no unknown function was found"
                            : "there are more equations than the unknowns " + String.join(", ", found) + ", so some of "
                                    + String.join(", ", others) + " may be unknowns too")
                    + "; name the unknowns with --unknowns, or with \"unknowns\"");
        }
        List<String> order = List.copyOf(usage.all);
        return found.stream()
                .sorted(Comparator.comparingInt(name -> IntStream.range(0, drafts.size())
                        .filter(i -> leads(drafts.get(i), name))
                        .findFirst()
                        .orElse(drafts.size() + order.indexOf(name))))
                .toList();
    }

    /** Whether an equation starts with this name, which is how people order their unknowns. */
    private static boolean leads(Expression draft, String name) {
        return new Usage(List.of(draft)).all.stream().limit(1).anyMatch(name::equals);
    }

    private int count(String variable, Set<String> unknowns) {
        return (int) drafts.stream()
                .filter(draft -> !isCondition(draft, variable, List.copyOf(unknowns)))
                .count();
    }

    private Stream<Expression> argumentsOf(String variable, List<String> unknowns) {
        return usage.arguments.entrySet().stream()
                .filter(entry -> unknowns.contains(entry.getKey())
                        || (entry.getKey().startsWith(variable)
                                && unknowns.contains(entry.getKey().substring(variable.length()))))
                .flatMap(entry -> entry.getValue().stream())
                .filter(argument -> argument.mentions(List.of(variable, "q" + variable))
                        && !argument.equals(new Expression.Symbol(variable)));
    }

    private String type(String variable, List<String> unknowns) {
        if (equations.isEmpty()) {
            throw Errors.invalid(
                    "a matrix or an operator does not show its ring; give the type with --ring, or with \"ring\": one of "
                            + String.join(", ", RingSpec.TYPES.subList(0, 6)));
        }
        if (usage.hasDerivatives()) {
            return "differential";
        }
        List<Expression> moved = argumentsOf(variable, unknowns).toList();
        if (moved.isEmpty()) {
            return "nkmij".contains(variable) ? "shift" : "differential";
        }
        return moved.stream().anyMatch(Expression.Sum.class::isInstance) ? "shift" : "q-shift";
    }

    /** The other name in the arguments, or the factor nearest to 1. An index, as in T(n/2), is to grow with the powers of q. */
    private Object q(String variable, List<String> unknowns) {
        List<Expression> moved = argumentsOf(variable, unknowns).toList();
        Optional<Object> name = new Usage(moved)
                .symbols.stream()
                        .filter(symbol -> !symbol.equals(variable))
                        .<Object>map(symbol -> symbol.equals("q" + variable) ? "q" : symbol)
                        .findFirst();
        return name.or(() -> moved.stream()
                        .flatMap(argument -> Radicals.number(new Expression.Product(argument.children().stream()
                                        .filter(factor -> !factor.mentions(List.of(variable)))
                                        .collect(Collectors.toCollection(
                                                () -> new ArrayList<>(List.of(Expression.ONE))))))
                                .stream())
                        .filter(factor -> factor.signum() != 0)
                        .min(Comparator.comparing(factor -> factor.numerator()
                                .multiply(factor.denominator())
                                .abs()))
                        .map(factor -> "nk".contains(variable)
                                        && factor.numerator().abs().compareTo(factor.denominator()) < 0
                                ? Rationals.Q.inverse(factor)
                                : factor)
                        .map(Expression.Numeral::new))
                .orElse("q");
    }

    /** Every other name, unless it is a constant of ours or is declared names written together. */
    private List<String> parameters(String variable, List<String> known, List<String> functions) {
        Stream<String> multiplying = usage.arguments.keySet().stream()
                .filter(name -> name.length() == 1
                        && usage.hasDerivatives()
                        && usage.arguments.getOrDefault(name, List.of()).stream()
                                .allMatch(Expression.Sum.class::isInstance));
        List<String> names = Stream.concat(usage.symbols.stream(), multiplying)
                .distinct()
                .filter(name -> !known.contains(name)
                        && !functions.contains(name)
                        && !name.startsWith("_")
                        && !name.matches("I|pi|Pi|(?i:infinity)"))
                .toList();
        Set<String> letters = Stream.concat(known.stream(), names.stream().filter(name -> name.length() == 1))
                .collect(Collectors.toSet());
        var vocabulary = new Vocabulary(variable, letters, Set.copyOf(functions), false);
        return names.stream()
                .filter(name -> {
                    String stem = name.replaceFirst("_(" + Pattern.quote(variable) + "|[0-9]+)$", "");
                    return GREEK.matcher(name).matches()
                            || vocabulary.split(stem).stream()
                                    .noneMatch(piece ->
                                            functions.contains(piece) || (piece.equals(variable) && stem.equals(name)));
                })
                .toList();
    }
}
