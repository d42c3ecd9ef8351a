package smelt.series;

import java.util.ArrayList;
import java.util.List;
import smelt.ore.Equation;
import smelt.ore.LinearSystem;
import smelt.runtime.Errors;
import smelt.runtime.Parallel;
import smelt.uncouple.Resolving;

/**
 * All formal exponential-logarithmic solutions (Abramov, Petkovšek and Ryabenko, "Resolving sequences of operators",
 * section 5). The resolving operators give only the exponential parts. The series come from the system itself, so no
 * solution of an embracing system can slip in.
 */
public final class FormalSolver {
    private FormalSolver() {}

    /** {@code homogeneous} is the normalized homogeneous part of {@code system}, in x. */
    public static <C> SeriesSpace<C> solve(LinearSystem<C> homogeneous, LocalSystem<C> system) {
        SeriesSpace<C> regular = RegularSolver.solve(system);
        if (regular.dimension() == system.dimensionBound()) {
            return regular;
        }
        List<Equation<C>> operators = Resolving.of(homogeneous).operators();
        List<ExponentialPart<C, ?>> parts = NewtonSearch.exponentialParts(system.chart(), operators);
        List<Series<C, ?>> basis = new ArrayList<>(regular.basis());
        Parallel.map(parts.size(), i -> RegularSolver.withExponential(system, parts.get(i)))
                .forEach(basis::addAll);
        var space = new SeriesSpace<>(basis, regular.particular());
        if (space.dimension() != operators.stream().mapToInt(Equation::high).sum()) {
            throw Errors.internal("the formal solutions are not as many as the order of the system");
        }
        return space;
    }
}
