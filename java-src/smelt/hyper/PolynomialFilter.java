package smelt.hyper;

import java.math.BigInteger;
import java.util.List;
import smelt.algebra.ExactField;
import smelt.algebra.Morphism;
import smelt.algebra.Probes;
import smelt.algebra.RationalFunction;
import smelt.modular.UnluckyImage;
import smelt.ore.LinearSystem;
import smelt.rational.RationalSolver;
import smelt.runtime.Limit;

/** Whether twists of a system have polynomial solutions in one probe. A no is final, since an image only gains solutions. */
final class PolynomialFilter<D> {
    private final LinearSystem<D> system;
    private final Probes<D> probes;
    private Image<D> image;

    private record Image<D>(Morphism<D, Long> probe, LinearSystem<Long> system) {}

    PolynomialFilter(LinearSystem<D> system) {
        this.system = system;
        probes = new Probes<>(ExactField.of(system.field()));
        image = probes.next(probe -> new Image<>(probe, system.map(probe)));
    }

    /** For the term whose certificate is made of {@code shares}, and polynomials up to {@code degree}. */
    boolean passes(List<RationalFunction<D>> shares, BigInteger degree) {
        if (degree.signum() < 0) {
            return false;
        }
        int bound = Limit.DEGREE.check(degree);
        while (true) {
            try {
                RationalFunction<Long> certificate = shares.stream()
                        .map(image.probe::apply)
                        .reduce(image.system.calculus()::compose)
                        .orElseThrow();
                return RationalSolver.countPolynomials(
                                image.system.twist(certificate).normalized(), bound)
                        > 0;
            } catch (UnluckyImage unlucky) {
                image = probes.next(probe -> new Image<>(probe, system.map(probe)));
            }
        }
    }
}
