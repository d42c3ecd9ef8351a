"""Runs the scripts that smelt wrote for SymPy, and substitutes their solutions into their equations."""

import glob

from sympy import Function, Lambda, Rational, Symbol, sympify

TINY = Rational(1, 10**6)


def residual(script, equation, solution):
    """The left side less the right, at a point. A truncated series only comes close to 0 near its own point."""
    x = script["variable"]
    value = equation.lhs - equation.rhs
    for name, entry in zip(script["unknowns"], solution):
        value = value.replace(Function(name), Lambda(x, sympify(entry)))
    value = value.doit(deep=True).subs(x, TINY if script["is_series"] else 5).doit()
    return value.subs({symbol: Rational(3, 7) for symbol in value.free_symbols})


def is_zero(value):
    return abs(value.evalf(60)) < 1e-20


paths = sorted(glob.glob("answer-*.py"))
assert paths
for path in paths:
    script = {}
    with open(path, encoding="utf-8") as source:
        exec(source.read(), script)
    for name in "x", "t", "n", "q":
        script.setdefault(name, Symbol(name))
    equations = eval(script["equations"], script)
    zero = [0] * len(script["unknowns"])
    assert script["basis"], path
    for equation in equations:
        for solution in script["basis"] if equation.has(script["variable"]) else []:
            assert any(entry != 0 for entry in solution), path
            assert is_zero(residual(script, equation, solution) - residual(script, equation, zero)), (path, solution)
        if "particular" in script:
            assert is_zero(residual(script, equation, script["particular"])), (path, equation)
