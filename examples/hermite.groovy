// The first Hermite polynomials, up to a factor.
import smelt.api.Kind
import smelt.api.Problem
import smelt.api.Smelt

(1..3).each { n ->
    def answer = Smelt.solve(Problem.builder("y'' - 2x y' + ${2 * n} y = 0").solve(Kind.POLYNOMIAL).build())
    println answer.basis()[0].vector()[0]
}
