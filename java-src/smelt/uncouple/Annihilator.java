package smelt.uncouple;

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
            List<long[][]> words = all.stream()
                    .map(form -> Stream.concat(form.numerators().stream(), Stream.of(form.denominator()))
                            .map(entry -> entry.coefficients().stream()
                                    .mapToLong(c -> (Long) c)
                                    .toArray())
                            .toArray(long[][]::new))
                    .toList();
            return interpolated(residues.modulus(), words, known.size()).stream()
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
    private List<long[]> interpolated(Modulus m, List<long[][]> forms, int known) {
        List<VectorPolynomial> vectors =
                forms.stream().map(form -> new VectorPolynomial(m, form)).toList();
        FunctionInterpolation.Result result =
                FunctionInterpolation.of(m, 1, point -> weightsAt(m, vectors, known, point[0]), earlier.get());
        earlier.set(result);
        int length = result.support().size();
        int count = forms.size() - known;
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> Arrays.copyOfRange(result.coefficients(), k % count * length, (k % count + 1) * length))
                .toList();
    }

    private static Optional<long[]> weightsAt(Modulus m, List<VectorPolynomial> forms, int known, long point) {
        List<long[]> values = forms.stream().map(form -> form.evaluate(point)).toList();
        int size = values.get(0).length - 1;
        int last = forms.size() - 1;
        long[][] rows = new long[size][forms.size()];
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j < size; j++) {
                rows[j][i] = values.get(i)[j];
            }
        }
        List<Integer> pivots = WordMatrices.echelon(m, rows, forms.size());
        if (pivots.size() != last || pivots.contains(last) || values.get(last)[size] == 0) {
            return Optional.empty();
        }
        long scale = m.negate(m.inverse(values.get(last)[size]));
        return Optional.of(IntStream.range(known, last)
                .mapToLong(i -> m.multiply(m.multiply(rows[i][last], values.get(i)[size]), scale))
                .toArray());
    }
}
