;; The functions of smelt.core that write values as text. EDN is what pr-str gives.
(in-ns 'smelt.core)

(defn ->infix
  "Plain text. This and the other -> functions take an expression, a vector or
  matrix of them, a system, an operator, one solution, or a whole answer.

  (s/->infix '(/ (- x 1) (* 2 (expt x 3))))
  ;; => \"(x - 1)/(2*x^3)\""
  [value]
  (views/render "text" value))

(defn ->tex
  "TeX that needs only amsmath: paragraphs for an answer, and a formula for the rest.

  (s/->tex '(/ (sqrt x) (+ alpha 1)))
  ;; => \"\\\\frac{\\\\sqrt{x}}{\\\\alpha + 1}\""
  [value]
  (views/render "tex" value))

(defn ->html
  "MathML, which a browser typesets with no script. An answer gives a whole page, with its problem.

  (re-find #\"<msqrt>.*</msqrt>\" (s/->html '(sqrt x)))
  ;; => \"<msqrt><mi>x</mi></msqrt>\""
  [value]
  (views/render "html" value))

(defn ->sympy
  "Python for SymPy. An answer gives a script that defines basis and particular.

  (s/->sympy '[(expt x 1/3) (pochhammer a n)])
  ;; => \"[x**(Integer(1)/3), rf(a, n)]\""
  [value]
  (views/render "sympy" value))

(defn ->maple
  "Maple input. An answer gives a script that defines basis and particular.

  (s/->maple #smelt/operator {:ring {:type :differential} :coefficients [(- x) 0 1]})
  ;; => \"[diff(y(x), x$2) - x*y(x) = 0]\""
  [value]
  (views/render "maple" value))

(defn ->mathematica
  "Mathematica input. An answer gives a script that defines basis and particular.

  (s/->mathematica \"Sum(1/k, k, 1, n) + gamma(n)\")
  ;; => \"Sum[1/k, {k, 1, n}] + Gamma[n]\""
  [value]
  (views/render "mathematica" value))

(defn ->json
  "JSON, as the batch command reads a system and writes an answer.

  (s/->json '{:ring :shift :matrix [[(+ x 1)]]})
  ;; => \"{\\\"ring\\\":\\\"shift\\\",\\\"matrix\\\":[[\\\"x + 1\\\"]]}\""
  [value]
  (views/render "json" value))
