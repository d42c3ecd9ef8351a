package smelt.api.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import smelt.runtime.Errors;
import smelt.runtime.Limit;
import smelt.runtime.Monitor;
import smelt.runtime.Parallel;
import smelt.series.FormalSolver;
import smelt.series.LaurentSolver;
import smelt.series.RegularSolver;
import smelt.series.Series;
import smelt.series.SeriesSpace;
import smelt.series.SquareSystem;

/** The kinds {@code laurent}, {@code regular} and {@code formal}. */
final class SeriesAnswers {
    private static final int TERMS = 6;

    private SeriesAnswers() {}

    static Solutions solve(Data problem, SystemSpec spec, String kind) {
        return solve(SeriesProblem.of(problem, spec), kind, length(problem));
    }

    private static <C> Solutions solve(SeriesProblem<C> problem, String kind, SeriesLength length) {
        if (!kind.equals("laurent") && !problem.model().ring.isDifferential()) {
            throw Errors.unsupported(kind + " solutions are defined for the rings differential and euler only");
        }
        Monitor.stage("finding the exponents and the first terms");
        SeriesSpace<C> space = switch (kind) {
            case "laurent" -> problem.solve(LaurentSolver::solve);
            case "regular" -> problem.solve(RegularSolver::solve);
            default -> formal(problem);
        };
        return write(
                problem.model(),
                kind.equals("laurent") ? "Laurent" : kind,
                space,
                length,
                series -> new PowerBasis<>(problem, series));
    }

    private static <C> SeriesSpace<C> formal(SeriesProblem<C> problem) {
        if (problem.hasSeriesCoefficients()) {
            throw Errors.unsupported(
                    "formal solutions need rational coefficients; with series coefficients there are Laurent and regular solutions");
        }
        SquareSystem<C> square = problem.square();
        return square.solve(problem.chart(), local -> FormalSolver.solve(square.homogeneous(), local));
    }

    /** {@code terms} counts from each lowest power, and {@code degree} is the last power of all. */
    static SeriesLength length(Data request) {
        Optional<Data> degree = request.get("degree");
        if (degree.isPresent() && request.get("terms").isPresent()) {
            throw request.error("both terms and degree are given", "one of them");
        }
        return new SeriesLength(
                degree.isPresent()
                        ? 0
                        : request.get("terms")
                                .map(data -> data.integer("a positive integer", 1))
                                .orElse(TERMS),
                degree.map(data -> OptionalInt.of(Limit.TERMS.check(data.integer("an integer", Integer.MIN_VALUE))))
                        .orElse(OptionalInt.empty()));
    }

    /** Functions that the user gave are called on this thread only. */
    static <C> Solutions write(
            Model<C> model,
            String kind,
            SeriesSpace<C> space,
            SeriesLength length,
            Function<Series<C, ?>, SeriesWriter> writer) {
        Monitor.stage("computing the terms of the series");
        List<SeriesWriter> writers = space.basis().stream().map(writer).toList();
        // Terms that are lifted are shared between the series, and all threads should work on them.
        writers.forEach(series -> series.reserve(length));
        IntFunction<Item> item = i -> writers.get(i).item(length);
        int size = space.basis().size();
        return model.solutions(
                kind,
                model.spec.series().isEmpty()
                        ? lastFirst(size, item)
                        : IntStream.range(0, size).mapToObj(item).toList(),
                space.particular()
                        .filter(series -> model.isForced())
                        .map(series -> writer.apply(series).item(length)));
    }

    /** The later series have more logarithms, and the threads end together if the longest tasks start first. */
    private static List<Item> lastFirst(int size, IntFunction<Item> item) {
        List<Item> items = new ArrayList<>(Parallel.map(size, i -> item.apply(size - 1 - i)));
        Collections.reverse(items);
        return List.copyOf(items);
    }
}
