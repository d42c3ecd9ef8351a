;; Series solutions: with a logarithm, with an exponential part, and with a power series as a coefficient.
(require '[smelt.core :as s])

(def bessel #smelt/operator {:ring {:type :differential} :coefficients [x 1 x]})

;; At 0 only J0 is a Laurent series. The second solution needs log(x).
(map #(:dimension (% bessel)) [s/laurent-solutions s/regular-solutions])
;; => (1 2)

(println (s/->infix (s/regular-solutions bessel {:terms 5})))

;; At infinity both oscillate: one item stands for exp(i x)/sqrt(x) and its conjugate.
(def hankel (first (:basis (s/formal-solutions bessel {:point :infinity :terms 3}))))

(map s/->infix [(:exponential hankel) (:exponent hankel) (:minpoly (:field hankel))])
;; => ("_a/_t" "1/2" "_a^2 + 1")

;; The partition function P solves x P' = (sum of sigma(k) x^k) P, where sigma(k) adds up the divisors of k.
(defn sigma [k]
  (reduce + (filter #(zero? (mod k %)) (range 1 (inc k)))))

(def partitions
  (-> {:ring {:type :euler} :matrix [[(s/series sigma)]]} s/laurent-solutions :basis first s/coefficients))

(map first (take 10 partitions))
;; => (1 1 2 3 5 7 11 15 22 30)

(nth partitions 100)
;; => [190569292]
