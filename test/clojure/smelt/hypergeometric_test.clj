(ns smelt.hypergeometric-test
  (:require
   [clojure.string :as str]
   [clojure.test :refer [are deftest is]]
   [clojure.test.check.generators :as gen]
   [clojure.test.check.properties :as prop]
   [smelt.cli-test :as cli]
   [smelt.core :as s]
   [smelt.ore :as ore]
   [smelt.planting :as planting]
   [smelt.support :as support]))

(def ^:private base-rings '[{:type :differential} {:type :shift} {:q 2 :type :q-shift} {:q q :type :q-shift}])

(defn- first-order [ring certificate]
  (ore/- (ore/generator ring) certificate))

(defn- twisted
  "The rows for z, where y = h z and h has the certificate."
  [ring rows certificate]
  (let [xi (ore/generator ring)
        image (if (= :differential (:type ring)) (ore/+ xi certificate) (ore/* certificate xi))]
    (for [row rows]
      (for [entry row]
        (apply ore/+ (map ore/* (:coefficients entry) (iterate #(ore/* image %) (ore/+ (ore/* 0 xi) 1))))))))

(def ^:private certificate
  (gen/let [constant planting/nonzero
            function planting/fraction]
    (list '* constant function)))

(def ^:private planted
  (gen/let [ring (gen/elements base-rings)
            certificates (gen/vector certificate 1 2)
            hidden (planting/hidden ring (conj (mapv #(first-order ring %) certificates) (planting/barren ring)))]
    (assoc hidden :certificates certificates :ring ring)))

(deftest planted-terms-are-found-again
  (support/holds 30 (prop/for-all [{:keys [certificates ring rows system]} planted]
                      (let [{:keys [basis dimension]} (s/hypergeometric-solutions system)]
                        (and (= (count certificates) dimension)
                             (every? #(s/solution? (planting/system ring (twisted ring rows (:certificate %))) (:vector %)) basis))))))

(deftest a-common-multiple-keeps-all-its-terms
  (support/holds 25 (prop/for-all [ring (gen/elements (pop base-rings))
                                   certificates (gen/vector certificate 2 3)]
                      (let [multiple (apply ore/lclm (map #(first-order ring %) certificates))]
                        (= (dec (count (:coefficients multiple))) (:dimension (s/hypergeometric-solutions multiple)))))))

(deftest the-orders-of-a-resolving-sequence-add-up-to-the-dimension
  (support/holds 20 (prop/for-all [{:keys [certificates system]} planted]
                      (let [{:keys [indicator operators]} (s/resolving-sequence system)]
                        (and (apply distinct? indicator)
                             (= (+ 2 (count certificates)) (reduce + (map (comp dec count :coefficients) operators))))))))

(deftest the-first-operator-annihilates-its-unknown
  (support/holds 20 (prop/for-all [[function {:keys [system vectors]}]
                                   (gen/let [ring planting/ring
                                             function planting/fraction
                                             hidden (planting/hidden ring [(planting/annihilator ring function) (planting/barren ring)])]
                                     [function hidden])
                                   unknown (gen/choose 1 2)]
                      (let [{[operator] :operators [index] :indicator} (s/resolving-sequence system {:first unknown})]
                        (and (= unknown index)
                             (= 0 (ore/apply operator (list '* function (get-in vectors [0 (dec unknown)])))))))))

(deftest a-cyclic-vector-transforms-solutions
  (doseq [ring support/rings
          :let [xi (ore/generator ring)
                solution ["1/(x+3)" "x^2" "1"]
                rate #(list '/ (ore/apply xi %) %)
                system {:matrix [[(rate "1/(x+3)") 0 0] [1 1 (list '- (ore/apply xi "x^2") "x^2 + 1/(x+3)")] [0 0 (rate 1)]] :ring ring}
                {:keys [operator transformation]} (s/cyclic-vector system {:seed 5})
                images (map #(support/normal ring (apply list '+ (map (partial list '*) % solution))) transformation)]]
    (is (s/solution? system solution))
    (is (= 4 (count (:coefficients operator))))
    (is (= images (take 3 (iterate #(ore/apply xi %) (first images)))))
    (is (= 0 (ore/apply operator (first images))))))

(deftest a-cyclic-vector-follows-its-seed
  (let [with-seed #(s/cyclic-vector '{:matrix [[0 0] [0 0]] :ring :differential} {:seed %})]
    (is (= (with-seed 1) (with-seed 1)))
    (is (not= (with-seed 1) (with-seed 2)))))

(defn- conjugates
  "The operator over Q for the certificate with each of these numbers for r."
  [ring certificate & roots]
  (apply ore/lclm (map #(first-order ring (str/replace certificate "r" (str "(" % ")"))) roots)))

(defn- degrees
  "The dimension, and how many items the basis has."
  [system]
  ((juxt :dimension (comp count :basis)) (s/hypergeometric-solutions system {:timeout 60})))

(deftest conjugate-terms-that-agree-at-infinity
  (are [ring certificate] (= [2 1] (degrees (conjugates ring certificate "sqrt(2)" "-sqrt(2)")))
    :shift "(x+r)/(x+1/2+r)"
    :shift "x^2+r"
    :shift "(x^5+r*x+1)/(x^5+3)"
    :differential "r/x - r/(x-1)"
    :differential "1/(3*(x-r))"
    :differential "r/x^3"
    :differential "1/(x^3+r*x+1)"
    {:q 3 :type :q-shift} "(x+r)/(x+5*r)")
  (are [ring certificate] (= [4 1] (degrees (conjugates ring certificate "sqrt(2)+sqrt(3)" "sqrt(2)-sqrt(3)" "-sqrt(2)+sqrt(3)" "-sqrt(2)-sqrt(3)")))
    :shift "(x+r)/(x+1/2+r)"
    :differential "1/(2*(x-r))")
  (are [ring certificate] (= [3 1] (degrees (conjugates ring certificate "2^(1/3)" "2^(1/3)*(-1+sqrt(-3))/2" "2^(1/3)*(-1-sqrt(-3))/2")))
    :shift "x^2+r"
    :differential "1/(5*(x-r))"))

(deftest irreducible-factors-of-high-degree
  (doseq [[ring certificates] {:differential ["1/(x^11+x+1)" "x/(x^11+x+1)"]
                               :shift ["x^23+x+1" "x^23+2*x+5"]}
          :let [multiple (apply ore/lclm (map #(first-order ring %) certificates))]]
    (is (= [2 2] (degrees multiple))))
  (is (= [0 0] (degrees {:operator ["x^19+x+1" "x^19+3" "-2*x^19-7*x^2-5"] :ring :shift})))
  (is (= [0 0] (degrees {:operator ["x^17+x+1" "-2*x^17+3" "x^17+x^2+5"] :ring :shift}))))

(defn- term [ring certificate]
  (s/->infix (:term (first (:basis (s/hypergeometric-solutions (first-order ring certificate)))))))

(deftest terms-are-written-as-a-person-does
  (are [expected ring certificate] (= expected (term ring certificate))
    "(-1)^x" :shift -1
    "gamma(x - 3)" :shift "x - 3"
    "4^x*pochhammer(1/2, x)/gamma(x + 2)" :shift "(4*x + 2)/(x + 2)"
    "Product(_k^2 + 1, _k, 0, x - 1)" :shift "x^2 + 1"
    "exp(1/x)*x^(1/3)" :differential "1/(3*x) - 1/x^2"
    "exp(x^2)*(x - 1)^a" '{:params [a] :type :differential} "2*x + a/(x - 1)"
    "exp(atan(x))" :differential "1/(x^2 + 1)"
    "exp(x/(x^2 + 1))" :differential "(1 - x^2)/(x^2 + 1)^2"
    "((x - sqrt(2))/(x + sqrt(2)))^(sqrt(2)/4)" :differential "1/(x^2 - 2)"
    "qpochhammer(a, q, _n)" '{:params [a] :type :q-shift} "1 - a*x"
    "q^(_n*(_n - 1)/2)" :q-shift "x"))

(defn- text [& arguments]
  (:out (apply cli/run "" "solve" (concat arguments ["--unknowns" "y" "--solve" "hypergeometric"]))))

(deftest the-text-names-roots-and-the-class-searched
  (is (re-find #"(?s)\(\(sqrt\(5\) \+ 1\)/2\)\^x.*Solution 2" (text "y(x+2) = y(x+1) + y(x)" "--ring" "shift")))
  (is (re-find #"Solutions 1 to 3, one for each root _a of _a\^3 - _a - 1:\s+y\(x\) = exp\(_a\*x\)" (text "y''' = y' + y" "--ring" "differential")))
  (is (= "The only hyperexponential solution is 0.\n" (text "y'' = x*y" "--ring" "differential"))))

(def ^:private many-types
  "Certificates that grow alike and have their own type at each of six singularities, so that there are too many choices to try."
  (gen/let [ring (gen/elements [{:type :differential} {:type :shift}])
            numbers (gen/vector (gen/vector (gen/elements [-7 -4 -2 -1 1 3 5 6]) 6) 3)]
    [ring (for [own numbers]
            (if (= :shift (:type ring))
              (apply list '* (map (fn [n residue] (list 'expt (list '+ 'x residue (quot n 3)) (compare n 0))) own [0 1/2 1/3 1/4 1/5 2/5]))
              (apply list '+ 1 (map (fn [n factor] (list '/ (/ n 4) factor)) own ["x" "x-1" "x+2" "2*x-1" "x+5" "(x^2+1)/x"]))))]))

(deftest local-types-are-matched-across-many-singularities
  (support/holds 6 (prop/for-all [[ring certificates] many-types]
                     (let [multiple (apply ore/lclm (map #(first-order ring %) certificates))]
                       (= (dec (count (:coefficients multiple)))
                          (:dimension (s/hypergeometric-solutions multiple))
                          (:dimension (s/hypergeometric-solutions (ore/* (planting/barren ring) multiple))))))))
