;; Closed forms, terms and d'Alembertian spaces. Run with: bin/smelt run examples/closed_forms.clj
(require '[smelt.core :as s])

;; The mean number of comparisons in Quicksort.
(def quicksort "n*C(n) = (n+1)*C(n-1) + 2*n, C(0) = 0")

(def comparisons (first (:vector (:particular (s/solve quicksort)))))

(s/->infix comparisons)
;; => "2*(n + 1)*harmonic(n) - 2*n"

;; The formula and the recurrence give the same numbers.
(= (s/evaluate comparisons '{n 20}) (nth (s/terms quicksort) 20))
;; => true

;; A coupled system: a decay chain with symbolic rates.
(println (s/->infix (s/solve "u'(t) = -a*u(t), v'(t) = a*u(t) - b*v(t), u(0) = 1, v(0) = 0")))

;; Apéry's numbers have no d'Alembertian form, but each can be computed.
(def apery "n^3*u(n) = (34*n^3 - 51*n^2 + 27*n - 5)*u(n-1) - (n-1)^3*u(n-2), u(0) = 1, u(1) = 5")

(take 5 (s/terms apery))
;; => (1 5 73 1445 33001)

(count (str (first (s/terms apery {:from 1000}))))
;; => 1526

;; The example of Abramov and Zima: Airy's operator on the least space that holds the right-hand side.
(def airy #smelt/operator {:ring {:type :differential} :coefficients [(- x) 0 1]})

(def right (s/envelope :differential "(4*x^3 + 1)*log(x)/x^(3/2)"))

(s/->infix (s/solve-space airy right {:algorithm 2}))
;; => "I(-4*sqrt(x), 1/x, 0)"
