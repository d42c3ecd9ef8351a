package smelt.api;

import java.util.List;
import java.util.Optional;
import smelt.api.internal.Report;

/** All solutions of one kind. {@link #toString} is the text that the command line prints. */
public final class Answer {
    private final Report report;

    Answer(Report report) {
        this.report = report;
    }

    /** The dimension of the space of solutions of the homogeneous system. */
    public int dimension() {
        return report.solutions().dimension();
    }

    /** A basis of that space. */
    public List<Solution> basis() {
        return report.solutions().basis().stream().map(Solution::new).toList();
    }

    /** A solution for the right-hand side. Empty if there is no right-hand side, or no solution of this kind. */
    public Optional<Solution> particular() {
        return report.solutions().particular().map(Solution::new);
    }

    /** The wall time that solving took. */
    public double seconds() {
        return report.seconds();
    }

    @Override
    public String toString() {
        return report.text();
    }
}
