package smelt.ore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import smelt.algebra.Field;
import smelt.algebra.Gcd;
import smelt.algebra.Morphism;
import smelt.algebra.Polynomial;
import smelt.runtime.Job;

/**
 * One row of a system. {@code blocks[k][j]} multiplies the generator's power {@code low + k} of unknown j. The first
 * and the last block are not zero, and the zero equation has no blocks.
 */
public record Equation<C>(Field<C> field, int unknowns, int low, List<List<Polynomial<C>>> blocks) {
    /** A coefficient that is not zero. */
    public record Term<C>(int power, int unknown, Polynomial<C> coefficient) {}

    public Equation {
        int from = 0;
        int to = blocks.size();
        while (from < to && blocks.get(from).stream().allMatch(Polynomial::isZero)) {
            from++;
        }
        while (from < to && blocks.get(to - 1).stream().allMatch(Polynomial::isZero)) {
            to--;
        }
        low = from < to ? low + from : 0;
        blocks = List.copyOf(blocks.subList(from, to));
    }

    /** The sum of the terms. */
    public static <C> Equation<C> of(Field<C> field, int unknowns, List<Term<C>> terms) {
        Job.checkpoint();
        int low = terms.stream().mapToInt(Term::power).min().orElse(0);
        int high = terms.stream().mapToInt(Term::power).max().orElse(0);
        List<List<Polynomial<C>>> blocks = new ArrayList<>();
        Polynomial<C> zero = field.polynomialOf();
        for (int power = low; power <= high; power++) {
            blocks.add(new ArrayList<>(Collections.nCopies(unknowns, zero)));
        }
        for (Term<C> term : terms) {
            List<Polynomial<C>> block = blocks.get(term.power - low);
            Polynomial<C> before = block.get(term.unknown);
            block.set(term.unknown, before.isZero() ? term.coefficient : before.add(term.coefficient));
        }
        blocks.replaceAll(Collections::unmodifiableList);
        return new Equation<>(field, unknowns, low, blocks);
    }

    public int high() {
        return low + blocks.size() - 1;
    }

    public boolean isZero() {
        return blocks.isEmpty();
    }

    /** The power of the first or the last block. */
    public int edge(Side side) {
        return side == Side.LEADING ? high() : low;
    }

    public List<Polynomial<C>> block(int power) {
        return power >= low && power <= high()
                ? blocks.get(power - low)
                : Collections.nCopies(unknowns, field.polynomialOf());
    }

    /** The terms, by increasing power. */
    public List<Term<C>> terms() {
        List<Term<C>> terms = new ArrayList<>();
        for (int k = 0; k < blocks.size(); k++) {
            for (int j = 0; j < unknowns; j++) {
                if (!blocks.get(k).get(j).isZero()) {
                    terms.add(new Term<>(low + k, j, blocks.get(k).get(j)));
                }
            }
        }
        return terms;
    }

    public List<Polynomial<C>> coefficients() {
        return terms().stream().map(Term::coefficient).toList();
    }

    /** The sum of what each term is turned into. */
    public Equation<C> rewrite(BiConsumer<Term<C>, Consumer<Term<C>>> rule) {
        List<Term<C>> terms = new ArrayList<>();
        terms().forEach(term -> {
            Job.checkpoint();
            rule.accept(term, terms::add);
        });
        return of(field, unknowns, terms);
    }

    /** Changes each coefficient, and adds {@code offset} to each power. */
    public Equation<C> transform(int offset, UnaryOperator<Polynomial<C>> change) {
        return convert(field, offset, change);
    }

    public <D> Equation<D> map(Morphism<C, D> morphism) {
        return convert(morphism.target(), 0, coefficient -> coefficient.map(morphism));
    }

    private <D> Equation<D> convert(Field<D> target, int offset, Function<Polynomial<C>, Polynomial<D>> change) {
        Polynomial<D> zero = target.polynomialOf();
        List<List<Polynomial<D>>> changed = new ArrayList<>();
        for (List<Polynomial<C>> block : blocks) {
            Job.checkpoint();
            List<Polynomial<D>> entries = new ArrayList<>(unknowns);
            for (Polynomial<C> entry : block) {
                entries.add(entry.isZero() ? zero : change.apply(entry));
            }
            changed.add(Collections.unmodifiableList(entries));
        }
        return new Equation<>(target, unknowns, low + offset, changed);
    }

    /** The sum of {@code weights[i] * equations[i]}. */
    public static <C> Equation<C> combination(List<Polynomial<C>> weights, List<Equation<C>> equations) {
        List<Term<C>> terms = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            if (!weights.get(i).isZero()) {
                terms.addAll(
                        equations.get(i).transform(0, weights.get(i)::multiply).terms());
            }
        }
        return of(equations.get(0).field, equations.get(0).unknowns, terms);
    }

    /** This equation divided by all that its coefficients have in common. */
    public Equation<C> primitive() {
        Polynomial<C> content = Gcd.content(field, coefficients());
        return content.isOne() ? this : transform(0, coefficient -> coefficient.quotient(content));
    }
}
