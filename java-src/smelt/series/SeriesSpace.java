package smelt.series;

import java.util.List;
import java.util.Optional;

/** A basis of the series that solve the homogeneous system, and one for the right-hand side if there is any. */
public record SeriesSpace<C>(List<Series<C, ?>> basis, Optional<Series<C, C>> particular) {
    public int dimension() {
        return basis.stream().mapToInt(series -> series.extension().degree()).sum();
    }
}
