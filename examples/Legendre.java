import smelt.api.Answer;
import smelt.api.Kind;
import smelt.api.Problem;
import smelt.api.RingType;
import smelt.api.Smelt;

/** Finds the Legendre polynomial of degree 4. */
public final class Legendre {
    private Legendre() {}

    public static void main(String[] arguments) {
        Problem problem = Problem.builder(RingType.DIFFERENTIAL)
                .equations("(1 - x^2)*y'' - 2*x*y' + 20*y = 0")
                .unknowns("y")
                .solve(Kind.POLYNOMIAL)
                .build();
        Answer answer = Smelt.solve(problem);
        System.out.println(answer.basis().get(0).vector().get(0));
    }
}
