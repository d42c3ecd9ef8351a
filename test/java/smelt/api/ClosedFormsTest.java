package smelt.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    @Test
    void aClosedFormGivesTheTerms() {
        Problem problem = Problem.builder("d(n) = (n-1)*(d(n-1) + d(n-2)), d(0) = 1, d(1) = 0")
                .build();
        String formula =
                Smelt.solve(problem).particular().orElseThrow().vector().get(0);
        assertEquals(List.of("265"), Smelt.terms(problem, 7).get(6));
        assertEquals("265", Smelt.evaluate(formula, Map.of("n", "6")));
    }

    @Test
    void anIrrationalValueIsADecimal() {
        assertEquals("1.4142135623730950488", Smelt.evaluate("sqrt(x)", Map.of("x", "2")));
        assertEquals("0 + 1.4142135623730950488*I", Smelt.evaluate("sqrt(x)", Map.of("x", "-2")));
    }
}
