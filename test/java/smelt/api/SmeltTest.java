package smelt.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smelt.runtime.ErrorType;
import smelt.runtime.SmeltException;

class SmeltTest {
    private static Problem.Builder hermite(int degree) {
        return Problem.builder(RingType.DIFFERENTIAL)
                .operator(String.valueOf(2 * degree), "-2*x", "1")
                .solve(Kind.POLYNOMIAL);
    }

    @Test
    void solvesEachOfTheFourForms() {
        List<Problem.Builder> forms = List.of(
                Problem.builder(RingType.SHIFT)
                        .variable("n")
                        .equations("(n+1)*a(n+1) = n*a(n)")
                        .unknowns("a"),
                Problem.builder(RingType.SHIFT).variable("n").operator("-n", "n+1"),
                Problem.builder(RingType.DIFFERENCE).variable("n").matrix(List.of(List.of("-1/(n+1)"))),
                Problem.builder(RingType.EULER)
                        .variable("n")
                        .matrices(List.of(List.of(List.of("1"), List.of("n")), List.of(List.of("1"), List.of("n")))));
        for (Problem.Builder form : forms) {
            Answer answer = Smelt.solve(form.solve(Kind.RATIONAL).build());
            assertEquals(1, answer.dimension());
            assertEquals(List.of("1/n"), answer.basis().get(0).vector());
            assertTrue(answer.particular().isEmpty());
        }
    }

    @Test
    void findsAParticularSolution() {
        Answer answer = Smelt.solve(Problem.builder(RingType.Q_DIFFERENTIAL)
                .q("p")
                .parameters("c")
                .operator("0", "1")
                .rhs("c*x")
                .solve(Kind.POLYNOMIAL)
                .build());
        assertEquals(List.of("c*x^2/(p + 1)"), answer.particular().orElseThrow().vector());
    }

    @Test
    void hypergeometricSolutionsHaveTermsAndFields() {
        Answer answer = Smelt.solve(Problem.builder(RingType.SHIFT)
                .operator("-1", "-1", "1")
                .solve(Kind.HYPERGEOMETRIC)
                .build());
        Solution solution = answer.basis().get(0);
        assertEquals(2, answer.dimension());
        assertEquals(
                List.of("_a^x", "_a", "_a^2 - _a - 1"),
                Stream.of(solution.term(), solution.certificate(), solution.minimalPolynomial())
                        .map(Optional::orElseThrow)
                        .toList());
    }

    @Test
    void aResolvingSequenceStartsWhereItIsTold() {
        Answer answer = Smelt.solve(Problem.builder(RingType.DIFFERENTIAL)
                .matrix(List.of(List.of("0", "1"), List.of("x", "0")))
                .first(2)
                .solve(Kind.RESOLVING_SEQUENCE)
                .build());
        assertEquals(List.of(2), answer.indicator());
        assertEquals(List.of(List.of("-x^2", "-1", "x")), answer.operators());
    }

    @Test
    void aLimitCanBeRaised() {
        var error = assertThrows(
                SmeltException.class,
                () -> Smelt.solve(hermite(30).limit("degree", 29).build()));
        assertEquals(Map.of("limit", "degree", "needed", BigInteger.valueOf(30)), error.details());
        assertEquals(1, Smelt.solve(hermite(30).limit("degree", 30).build()).dimension());
    }

    @Test
    void theDeadlineEndsALongComputation() {
        assertEquals(
                ErrorType.TIMEOUT,
                assertThrows(
                                SmeltException.class,
                                () -> Smelt.solve(hermite(90_000)
                                        .timeout(Duration.ofMillis(200))
                                        .build()))
                        .type());
    }

    @Test
    void anInterruptCancels() throws InterruptedException {
        var task = new FutureTask<>(() -> Smelt.solve(hermite(90_000).build()));
        var thread = new Thread(task);
        thread.start();
        thread.join(200);
        thread.interrupt();
        assertEquals(
                ErrorType.TIMEOUT,
                ((SmeltException) assertThrows(ExecutionException.class, task::get)
                                .getCause())
                        .type());
    }
}
