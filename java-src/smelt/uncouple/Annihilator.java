package smelt.uncouple;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smelt.algebra.Dependencies;
import smelt.algebra.Field;
import smelt.algebra.Gcd;
import smelt.algebra.Polynomial;
import smelt.algebra.PrimeField;
import smelt.modular.FunctionInterpolation;
import smelt.modular.Modulus;
import smelt.modular.UnluckyImage;
import smelt.modular.VectorPolynomial;
import smelt.modular.WordMatrices;

/** The scalar operator that a dependency among the images of a form gives. */
final class Annihilator {
    private final AtomicReference<FunctionInterpolation.@Nullable Result> earlier = new AtomicReference<>();

    /**
     * The coprime u, with a monic last entry, for which the sum of {@code u[k] * images[k]} is in the span of {@code
     * known}. All forms but the last are independent. One instance serves one dependency in all images.
     */
    <C> List<Polynomial<C>> coefficients(Field<C> field, List<Form<C>> known, List<Form<C>> images) {
        List<Form<C>> all = Stream.concat(known.stream(), images.stream()).toList();
        if (field instanceof PrimeField residues) {
            List<Polynomial<C>> entries = new ArrayList<>();
            // The later forms have the higher degrees.
            for (int i = all.size() - 1; i >= 0; i--) {
                entries.addAll(all.get(i).numerators());
                entries.add(all.get(i).denominator());
            }
            return interpolated(residues.modulus(), PrimeField.wordsOfEach(entries), all.size(), known.size()).stream()
                    .map(field::polynomialOf)
                    .toList();
        }
        List<Dependencies.Dependency<C>> found =
                Dependencies.among(field, all.stream().map(Form::numerators).toList());
        if (found.size() != 1 || found.get(0).last() != all.size() - 1) {
            throw new UnluckyImage();
        }
        List<Polynomial<C>> coprime = Gcd.cancel(
                field,
                IntStream.range(known.size(), all.size())
                        .mapToObj(i -> found.get(0)
                                .weights()
                                .get(i)
                                .multiply(all.get(i).denominator()))
                        .toList());
        C unit = field.inverse(coprime.get(images.size() - 1).leading());
        return coprime.stream().map(entry -> entry.scale(unit)).toList();
    }

    /** Only the wanted weights are rebuilt. They are usually far smaller than those of the known forms. */
    private List<long[]> interpolated(Modulus m, long[][] entries, int forms, int known) {
        var vector = new VectorPolynomial(m, entries);
        FunctionInterpolation.Result result = FunctionInterpolation.of(
                m, 1, point -> weightsAt(m, vector.evaluate(point[0]), forms, known), earlier.get());
        earlier.set(result);
        int length = result.support().size();
        int count = forms - known;
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> Arrays.copyOfRange(result.coefficients(), k % count * length, (k % count + 1) * length))
                .toList();
    }

    /** The values are those of the forms, last first, each with its denominator at the end. */
    private static Optional<long[]> weightsAt(Modulus m, long[] values, int forms, int known) {
        int size = values.length / forms - 1;
        int last = forms - 1;
        long[][] rows = new long[size][];
        for (int j = 0; j < size; j++) {
            rows[j] = new long[forms];
            for (int i = 0; i <= last; i++) {
                rows[j][i] = values[(last - i) * (size + 1) + j];
            }
        }
        List<Integer> pivots = WordMatrices.echelon(m, rows, forms);
        if (pivots.size() != last || pivots.contains(last) || values[size] == 0) {
            return Optional.empty();
        }
        long scale = m.negate(m.inverse(values[size]));
        long[] weights = new long[last - known];
        for (int i = known; i < last; i++) {
            weights[i - known] = m.multiply(m.multiply(rows[i][last], values[(last - i) * (size + 1) + size]), scale);
        }
        return Optional.of(weights);
    }
}
