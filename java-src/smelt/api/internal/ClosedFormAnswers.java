package smelt.api.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smelt.algebra.Extension;
import smelt.algebra.Rational;
import smelt.dalembert.ClosedForm;
import smelt.dalembert.ClosedForms;
import smelt.dalembert.Equations;
import smelt.dalembert.Fitted;
import smelt.dalembert.Sequence;
import smelt.expression.Expression;
import smelt.expression.Infix;
import smelt.expression.Source;
import smelt.expression.Terms;
import smelt.expression.Trees;
import smelt.ore.QShift;
import smelt.runtime.ErrorType;
import smelt.runtime.Limit;
import smelt.runtime.SmeltException;

/** The kinds {@code dalembertian} and {@code closed-form}. The second is shown as one formula with named constants. */
final class ClosedFormAnswers implements Outcome {
    /** How many terms of a sequence stand in for a closed form that it does not have. */
    private static final int TERMS = 10;

    private final Model<?> model;
    private final Equations<?> equations;
    private final ClosedForms found;
    private final boolean asFormula;
    private final Solutions solutions;
    private final Optional<Sequence> terms;

    private ClosedFormAnswers(Model<?> model, Equations<?> equations, boolean asFormula, Optional<Integer> count) {
        this.model = model;
        this.equations = equations;
        this.asFormula = asFormula;
        found = ClosedForms.of(equations);
        Optional<ClosedForm> particular = hasConditions()
                ? found.fitted().map(fitted -> fitted.solutions().get(0))
                : found.particular().filter(any -> model.isForced());
        solutions = new Solutions(
                "d'Alembertian",
                model.spec.unknowns(),
                model.scope.variable(),
                found.basis().stream().map(this::item).toList(),
                model.isForced() || hasConditions(),
                particular.map(this::item));
        terms = model.ring.isDifferential() || !hasConditions() || (count.isEmpty() && particular.isPresent())
                ? Optional.empty()
                : firstTerms(count.orElse(TERMS));
    }

    /** Empty if the conditions do not determine the first term. */
    private Optional<Sequence> firstTerms(int count) {
        try {
            return Optional.of(Sequence.of(equations, OptionalInt.empty(), count));
        } catch (SmeltException undetermined) {
            if (undetermined.type() != ErrorType.INVALID) {
                throw undetermined;
            }
            return Optional.empty();
        }
    }

    static Outcome solve(Data problem, SystemSpec spec, String kind) {
        Model<?> model = ClosedFormProblems.model(spec);
        Equations<?> equations = ClosedFormProblems.equations(problem, model, List.of());
        model.ofFullRank();
        return new ClosedFormAnswers(
                model,
                equations,
                kind.equals("closed-form"),
                problem.get("terms").map(count -> Limit.TERMS.check(count.integer("a positive integer", 1))));
    }

    private boolean hasConditions() {
        return !equations.conditions().isEmpty();
    }

    private Item item(ClosedForm form) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(
                "from",
                form.from().isInteger()
                        ? (Object) form.from().numerator().longValueExact()
                        : Trees.number(form.from()));
        form.minimal()
                .ifPresent(minimal -> keys.put(
                        "field",
                        new TreeMap<>(Map.of("generator", Trees.symbol(Extension.GENERATOR), "minpoly", minimal))));
        String remark = Stream.concat(
                        form
                                .minimal()
                                .map(minimal ->
                                        "one for each root " + Extension.GENERATOR + " of " + Infix.print(minimal))
                                .stream(),
                        range(form.from()).stream())
                .collect(Collectors.joining(", "));
        return new Item(form.vector(), keys, form.vector(), form.count(), remark);
    }

    /** The point of an index. */
    private Expression point(Expression index) {
        Source q = model.spec.ring().maps().get("q");
        return q == null ? index : Trees.power(q.tree(), index);
    }

    /** Where a formula holds. For a function that is said only where it is not near 0 or the point of a condition. */
    private Optional<String> range(Rational from) {
        String variable = model.scope.variable();
        if (model.ring.isDifferential()) {
            return from.signum() == 0 || hasConditions()
                    ? Optional.empty()
                    : Optional.of("for " + variable + " > " + from);
        }
        return Optional.of(
                point(Terms.INDEX).equals(Terms.INDEX)
                        ? "for " + variable + " >= " + from
                        : "at " + variable + " = " + Infix.print(point(Terms.INDEX)) + " for "
                                + Infix.print(Terms.INDEX) + " >= " + from);
    }

    @Override
    public Optional<Solutions> space() {
        return Optional.of(solutions);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = solutions.data();
        data.put("others", found.others());
        terms.ifPresent(
                first -> data.put("terms", new TreeMap<>(Map.of("from", first.from(), "values", first.terms()))));
        found.fitted().ifPresent(fitted -> {
            if (fitted.solutions().size() > 1) {
                data.put(
                        "free",
                        fitted.solutions().stream()
                                .skip(1)
                                .map(form -> item(form).data())
                                .toList());
            }
            if (!fitted.earlier().isEmpty()) {
                data.put(
                        "earlier",
                        fitted.earlier().stream()
                                .map(terms -> new TreeMap<>(Map.of(
                                        "index",
                                        terms.index(),
                                        "vector",
                                        terms.values().get(0))))
                                .toList());
            }
        });
        return data;
    }

    @Override
    public Map<String, @Nullable Object> definitions() {
        Map<String, @Nullable Object> definitions = solutions.definitions();
        found.fitted()
                .filter(fitted -> fitted.solutions().size() > 1)
                .ifPresent(fitted -> definitions.put(
                        "free",
                        fitted.solutions().stream()
                                .skip(1)
                                .map(ClosedForm::vector)
                                .toList()));
        return definitions;
    }

    @Override
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(
                !asFormula
                        ? solutions.blocks()
                        : found.fitted().map(this::fitted).orElseGet(this::general));
        if (found.others() > 0) {
            blocks.add(Block.of(shortfall()));
        } else if (!asFormula && solutions.dimension() > 0) {
            blocks.add(Block.of("These are all the solutions."));
        }
        terms.ifPresent(first -> blocks.add(new Block(
                "The first terms:",
                IntStream.range(0, first.terms().size())
                        .boxed()
                        .flatMap(k ->
                                equations(
                                        point(Expression.of((long) first.from() + k)),
                                        first.terms().get(k))
                                        .stream())
                        .toList())));
        return blocks;
    }

    private String shortfall() {
        int dimension = solutions.dimension();
        String count = (dimension == 0 ? "None" : dimension) + " of the " + (dimension + found.others()) + " solutions"
                + (model.isForced() ? " of the homogeneous system" : "") + (dimension > 1 ? " are" : " is")
                + " d'Alembertian. ";
        if (terms.isPresent()) {
            return count.strip();
        }
        return count
                + (model.ring.isDifferential()
                        ? "To get " + (dimension == 0 ? "them" : "the rest") + " as series, ask for formal solutions."
                        : "For the terms of any solution, give initial conditions that determine it"
                                + (model.ring.calculus() instanceof QShift<?>
                                        ? "; for series, ask for Laurent solutions."
                                        : "."));
    }

    private List<Block> fitted(Fitted fitted) {
        int free = fitted.solutions().size() - 1;
        List<Expression> constants = constants(free);
        String heading = free > 0
                ? "The conditions leave " + (free == 1 ? "1 constant" : free + " constants") + " free"
                : found.others() > 0 ? "A solution that meets the conditions" : "The solution";
        List<Block> blocks = new ArrayList<>(formula(
                heading,
                fitted.solutions().get(0).from(),
                combined(fitted.solutions().stream().map(ClosedForm::vector).toList(), constants)));
        if (!fitted.earlier().isEmpty()) {
            blocks.add(new Block(
                    "The terms before that:",
                    fitted.earlier().stream()
                            .flatMap(terms ->
                                    equations(point(Expression.of(terms.index())), combined(terms.values(), constants))
                                            .stream())
                            .toList()));
        }
        return blocks;
    }

    private List<Block> general() {
        List<Block> blocks = new ArrayList<>();
        boolean solvable = found.particular().isPresent();
        if (!solvable) {
            blocks.add(Block.of("There is no " + (found.others() == 0 ? "" : "d'Alembertian ")
                    + "solution for this right-hand side."));
        } else if (hasConditions()) {
            blocks.add(Block.of("No d'Alembertian solution meets the conditions."));
        }
        boolean forced = solvable && model.isForced();
        if (solutions.dimension() == 0 && !forced) {
            return found.others() == 0 && solvable ? List.of(Block.of("The only solution is 0.")) : blocks;
        }
        List<List<Expression>> vectors = new ArrayList<>(List.of(found.particular()
                .map(ClosedForm::vector)
                .orElse(Collections.nCopies(model.unknowns(), Expression.ZERO))));
        List<Block> roots = new ArrayList<>();
        found.basis().forEach(form -> vectors.addAll(conjugates(form, roots)));
        String heading = !solvable
                ? "The d'Alembertian solutions of the homogeneous system"
                : found.others() > 0
                        ? "The d'Alembertian solution" + (solutions.dimension() > 0 ? "s" : "")
                        : solutions.dimension() > 0 ? "The general solution" : "The solution";
        Rational from = Stream.concat(found.particular().stream(), found.basis().stream())
                .map(ClosedForm::from)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        blocks.addAll(formula(heading, from, combined(vectors, constants(solutions.dimension()))));
        blocks.addAll(roots);
        return blocks;
    }

    /** The solutions that a form stands for. A block that names its roots is added to {@code roots}. */
    private List<List<Expression>> conjugates(ClosedForm form, List<Block> roots) {
        if (form.minimal().isEmpty()) {
            return List.of(form.vector());
        }
        List<Expression> polynomials = found.basis().stream()
                .flatMap(other -> other.minimal().stream())
                .distinct()
                .toList();
        String stem = Trees.unusedName(
                List.of("r", "s", "z", "w"), polynomials.indexOf(form.minimal().get()), this::isStemTaken);
        List<String> names = IntStream.rangeClosed(1, form.count())
                .mapToObj(i -> stem + (stem.length() > 1 ? "_" : "") + i)
                .toList();
        var block = new Block(
                "Here " + String.join(", ", names) + " are the roots of:",
                List.of(Expression.call(
                        "=",
                        Trees.substitute(form.minimal().get(), Extension.GENERATOR, Trees.symbol(stem)),
                        Expression.ZERO)));
        if (!roots.contains(block)) {
            roots.add(block);
        }
        return names.stream()
                .map(name -> form.vector().stream()
                        .map(entry -> Trees.substitute(entry, Extension.GENERATOR, Trees.symbol(name)))
                        .toList())
                .toList();
    }

    private boolean isStemTaken(String stem) {
        return equations.names().stream().anyMatch(name -> name.matches(stem + "_?[0-9]*"));
    }

    private List<Expression> constants(int count) {
        String stem = Trees.unusedName(List.of("C", "K", "A"), 0, this::isStemTaken);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> Trees.symbol(stem + i))
                .toList();
    }

    /** The first vector plus each further one times a constant. */
    private static List<Expression> combined(List<List<Expression>> vectors, List<Expression> constants) {
        return IntStream.range(0, vectors.get(0).size())
                .mapToObj(j -> Expression.sum(Stream.concat(
                                IntStream.range(0, constants.size())
                                        .mapToObj(i -> constants
                                                .get(i)
                                                .times(vectors.get(i + 1).get(j))),
                                Stream.of(vectors.get(0).get(j)))
                        .toList()))
                .toList();
    }

    private List<Block> formula(String heading, Rational from, List<Expression> values) {
        return Abbreviations.of(
                new Block(
                        heading + range(from).map(range -> ", " + range).orElse("") + ":",
                        equations(Trees.symbol(model.scope.variable()), values)),
                Set.copyOf(equations.parameters()),
                equations.names()::contains);
    }

    private List<Expression> equations(Expression argument, List<Expression> values) {
        return IntStream.range(0, values.size())
                .mapToObj(j -> Expression.call(
                        "=", Expression.call(model.spec.unknowns().get(j), argument), values.get(j)))
                .toList();
    }
}
