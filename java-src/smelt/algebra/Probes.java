package smelt.algebra;

import java.util.SplittableRandom;
import java.util.function.Function;
import smelt.modular.Primes;
import smelt.modular.UnluckyImage;
import smelt.runtime.Job;

/** Random maps from an exact field to prime fields, each with a new prime. They answer questions of rank and degree. */
public final class Probes<C> {
    private final ExactField<C> field;
    private final Primes primes = new Primes(Job.random(7));
    private final SplittableRandom random = Job.random(3);

    public Probes(ExactField<C> field) {
        this.field = field;
    }

    /** The answer in the next probe that is not unlucky. */
    public <T> T next(Function<Morphism<C, Long>, T> question) {
        while (true) {
            Job.checkpoint();
            try {
                return question.apply(field.probe(primes.next(), random));
            } catch (UnluckyImage unlucky) {
                // The next prime is tried.
            }
        }
    }

    /** Whether a lifted result is what the computation gives in a fresh probe, for results that have no exact check. */
    public <S> boolean confirm(Computation<C, S> computation, Computation.Result<C, S> lifted) {
        return next(probe -> computation
                .in(probe)
                .equals(new Computation.Result<>(
                        lifted.shape(),
                        lifted.polynomials().stream().map(p -> p.map(probe)).toList())));
    }

    /** The field that a probe maps to. */
    public static PrimeField target(Morphism<?, Long> probe) {
        return (PrimeField) probe.target();
    }
}
