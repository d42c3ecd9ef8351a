(ns smelt.spaces-test
  "D'Alembertian spaces. The examples are those of Abramov and Zima (1996)."
  (:require
   [clojure.edn :as edn]
   [clojure.test :refer [are deftest is testing]]
   [clojure.test.check.generators :as gen]
   [clojure.test.check.properties :as prop]
   [smelt.core :as s]
   [smelt.ore :as ore]
   [smelt.planting :as planting]
   [smelt.support :as support]))

(defn- space [ring & terms]
  (s/space {:ring ring :terms (vec terms)}))

(defn- operator [ring & coefficients]
  (s/operator {:coefficients (vec coefficients) :ring ring}))

(def ^:private d (partial space :differential))

(def ^:private airy (operator :differential "-x" 0 1))

(def ^:private derivative (operator :differential 0 1))

(defn- by-algorithm [left right]
  (mapv #(s/solve-space left right {:algorithm %}) [1 2 3 4]))

(deftest a-space-is-a-value
  (let [sines (d "exp(I*x)" "exp(-2*I*x)")]
    (is (= sines (d "exp(-I*x)" "3*exp(2*I*x)")))
    (is (= (hash sines) (hash (d "exp(-I*x)" "exp(2*I*x)"))))
    (is (not= sines (d "exp(I*x)")))
    (is (not= (d 1 1) (space :shift 1 1)))
    (is (= sines (edn/read-string {:readers s/readers} (pr-str sines))))
    (is (= "I(sqrt(x), 1/x, 0)" (s/->infix (d "sqrt(x)" "1/x"))))
    (is (= [2 0] (map s/dimension [sines (d)])))))

(deftest section-1
  (testing "the sine"
    (is (= (d "exp(I*x)" "exp(-2*I*x)") (s/envelope :differential "sin(x)")))
    (is (= (operator :differential 1 0 1) (s/annihilator (d "exp(I*x)" "exp(-2*I*x)")))))
  (testing "the Fibonacci numbers"
    (let [golden (space :shift "((1 + sqrt(5))/2)^x" "((1 - sqrt(5))/(1 + sqrt(5)))^x")]
      (is (= (operator :shift -1 -1 1) (s/annihilator golden)))
      (is (= golden (s/solve-space (operator :shift -1 -1 1) (space :shift))))))
  (testing "zero divisors"
    (is (= (operator :shift -1 0 1) (s/annihilator (s/envelope :shift "1 + (-1)^x"))))
    (is (zero? (s/dimension (s/envelope :shift "(1 + (-1)^x)*(1 - (-1)^x)"))))))

(deftest the-airy-example
  (let [right (d "(4*x^3 + 1)/x^(3/2)" "1/x")
        asked (atom [])
        k-solver (fn [left]
                   (swap! asked conj left)
                   {:particular (-> (s/rational-solutions left {:rhs [1]}) :particular :vector first)})]
    (is (= right (s/envelope :differential "(4*x^3 + 1)*log(x)/(x*sqrt(x))")))
    (is (= (repeat 4 (d "-4*sqrt(x)" "1/x")) (by-algorithm airy right)))
    (is (= right (s/apply-operator airy (d "-4*sqrt(x)" "1/x"))))
    (s/solve-space airy right {:algorithm 1 :k-solver k-solver})
    (is (= [(operator :differential "-(16*x^6 - 8*x^3 - 15)/(4*x^2*(4*x^3 + 1))" "3*(4*x^3 - 1)/(x*(4*x^3 + 1))" 1)
            (operator :differential 1 "4*x*(8*x^3 - 1)/(4*x^3 + 1)^2" "-4*x^2/(4*x^3 + 1)")]
           @asked))
    (is (= {:homogeneous (d) :particular '(* -4 (sqrt x) (log x)) :space (d "sqrt(x)" "1/x")}
           (s/solve-space airy "(4*x^3 + 1)*log(x)/(x*sqrt(x))")))
    (is (= [nil nil nil nil] (by-algorithm airy (d 1))))))

(deftest the-examples-of-algorithm-2
  (is (= (d "exp(x)" 1 1) (s/solve-space (operator :differential 1 -2 1) (d "exp(x)") {:algorithm 2})))
  (is (= 1 (s/dimension (s/solve-space (operator :differential 1 -2 1) (d "exp(x)") {:algorithm 1}))))
  (is (= (space :shift 1 1 1) (s/solve-space (operator :shift 1 -2 1) (space :shift 1) {:algorithm 2})))
  (testing "the difference operator as it is printed, which is (E - 2)^2"
    (is (= (conj (vec (repeat 3 (space :difference 1))) (space :difference 1 "2^x" 1))
           (by-algorithm (operator :difference 1 -2 1) (space :difference 1))))))

(deftest only-a-search-integrates-the-gaussian
  (is (= [nil nil (d 1 "exp(-x^2)") (d 1 "exp(-x^2)")] (by-algorithm derivative (d "exp(-x^2)")))))

(deftest the-logarithm-needs-all-solutions-of-a-k-problem
  (let [right (d 1 "1/x")
        choosing (fn [first-solution]
                   (fn [left] {:particular (if (= derivative left)
                                             first-solution
                                             (-> (s/rational-solutions left {:rhs [1]}) :particular :vector first))}))]
    (is (= (operator :differential 2 "x") (s/reduce-operator derivative "x")))
    (is (= (d "x" "1/x") (s/solve-space derivative right {:algorithm 1 :k-solver (choosing "x")})))
    (is (nil? (s/solve-space derivative right {:algorithm 1 :k-solver (choosing "x + 1")})))
    (is (= (d 1 1 "1/x") (s/solve-space derivative right {:algorithm 2})))))

(deftest section-5
  (let [left (ore/* (operator :differential -1 1) (operator :differential "-1/x" 1))
        {:keys [homogeneous particular]} (s/solve-space left "log(x)")]
    (is (= (d "x" "exp(x)/x") homogeneous))
    (is (s/solution? (assoc left :rhs ["log(x)"]) [particular])))
  (is (= (d 1) (:homogeneous (s/solve-space (operator :differential 0 -1 1) "x" {:algorithm 2})))))

(deftest envelopes-are-least
  (are [ring closed-form dimension] (= dimension (s/dimension (s/envelope ring closed-form)))
    :differential "sin(x)^2 + cos(x)^2" 1
    :differential "log(x^2 + x) - log(x) - log(x + 1)" 0
    :differential "log(x)*log(x + 1)" 4
    :differential "log(x) + log(x + 1)" 2
    :differential "atan(x) + x*erf(x)" 4
    :differential "Int(log(u)/u, u, 1, x) - log(x)^2/2" 0
    :differential "Int(Int(exp(v)/v, v, 1, u)/u, u, 1, x)" 3
    :euler "x*log(x)" 2
    :shift "2*Sum(harmonic(k)/k, k, 1, x) - harmonic(x)^2 - harmonic(x, 2)" 0
    :shift "Sum(harmonic(k)/k^2 + harmonic(k, 2)/k, k, 1, x) - harmonic(x)*harmonic(x, 2) - harmonic(x, 3)" 0
    :shift "binomial(2*x, x) - 4^x*pochhammer(1/2, x)/factorial(x)" 0
    :difference "factorial(x)*harmonic(x) + 2^x" 3
    :q-shift "qpochhammer(q, q, _n)*_n" 2))

(deftest a-ring-of-the-users-own
  (let [ring {:sigma "2*x + 1" :type :ore}
        left (operator ring -3 1)
        constants (fn [left] {:particular (list '/ 1 (ore/apply left 1))})]
    (is (= (operator ring -2 1) (s/annihilator (space ring "x + 1"))))
    (is (= (space ring {:certificate 5} "x + 1")
           (s/solve-space left (space ring {:certificate 5} "x + 1") {:algorithm 2 :k-solver constants})))
    (is (= (space ring 1 {:certificate 3}) (s/solve-space left (space ring 1) {:k-solver constants})))
    (is (= :unsupported (:type (support/error-of #(s/solve-space left (space ring 1))))))
    (is (= :invalid (:type (support/error-of #(s/solve-space left (space ring 1) {:k-solver (constantly {:particular 7})})))))))

(deftest bad-spaces-are-refused
  (are [type f] (= type (:type (support/error-of f)))
    :invalid #(d "sin(x)")
    :invalid #(d 0)
    :invalid #(s/space {:ring :shift})
    :invalid #(s/solve-space airy (space :shift 1))
    :invalid #(s/solve-space airy (d 1) {:algorithm 5})
    :not-full-rank #(s/solve-space (operator :differential 0) (d 1))
    :unsupported #(s/envelope :differential "exp(exp(x))")
    :unsupported #(s/solve-space (operator :differential 1 1 0 1) (d))))

(deftest algorithm-4-finds-the-whole-preimage
  (support/holds
    12
    (prop/for-all [ring planting/ring
                   own planting/linear
                   terms (gen/vector planting/linear 1 2)]
      (let [left (ore/* (planting/barren ring) (planting/annihilator ring own))
            right (s/apply-operator left (apply space ring terms))
            found (s/solve-space left right)]
        (and (= right (s/apply-operator left found))
             (= (inc (s/dimension right)) (s/dimension found)))))))
