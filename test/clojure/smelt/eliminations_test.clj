(ns smelt.eliminations-test
  "The examples are those of Abramov, \"EG-eliminations\" (1999)."
  (:require
   [clojure.test :refer [deftest is]]
   [clojure.test.check.generators :as gen]
   [clojure.test.check.properties :as prop]
   [smelt.core :as s]
   [smelt.planting :as planting]
   [smelt.support :as support]))

(defn- recurrence [& equations]
  {:equations equations :ring '{:type :shift :var n} :unknowns '[z1 z2]})

(defn- text [form]
  (if (vector? form) (mapv text form) (s/->infix form)))

(defn- edge-rank [system edge]
  (s/rank {:matrices [(edge (:matrices system))] :ring (:ring system)}))

(def ^:private example-6
  (recurrence "(n-1)*z1(n) - z2(n-3) = 0" "-2*z1(n) + (n-2)*z2(n-1) = 0"))

(deftest example-4-has-dependent-equations
  (let [{:keys [rank system]} (s/eg-eliminate {:matrices [[[1] [2]] [[1] [1]]] :ring :shift} {:side :trailing})]
    (is (= 1 rank))
    (is (= [[[1]]] (:matrices system)))))

(deftest example-5-keeps-its-right-hand-side
  (let [rows ["n*(n+1)*z1(n+1) + z1(n) + z2(n) = 0" "n*(n+1)*z1(n+1) - (n+1)*z2(n) = -delta(n, 2)"]
        result (s/eg-eliminate (apply recurrence (conj rows "z1(n+1) + (n+3)*z2(n+1) = delta(n, 1)")))]
    (is (= {:compatible? true :rank 2} (select-keys result [:compatible? :rank])))
    (is (= 2 (edge-rank (:system result) last)))
    (is (some #{"delta(n, 1)"} (text (:rhs (:system result)))))
    (is (false? (:compatible? (s/eg-eliminate (apply recurrence (conj rows "z1(n+1) + (n+3)*z2(n+1) = delta(n, 7)"))))))))

(deftest example-6-on-the-trailing-side
  (let [{:keys [constraints edges system]} (s/eg-eliminate example-6 {:side :trailing})]
    (is (= -3 (:offset system)))
    (is (= [["2" "0"] ["0" "n - 4"]] (text (first (:matrices system)))))
    (is (= ["3*z1(4) - z2(1) = 0"] (text constraints)))
    (is (= [] edges) "the constraint rules out the root 4 of the determinant")))

(deftest example-6-on-the-leading-side
  (let [{:keys [constraints edges system]} (s/eg-eliminate example-6)]
    (is (= 2 (edge-rank system last)))
    (is (= [0 1] edges))
    (is (<= (count constraints) 1))))

(deftest shifts-of-unknowns-make-eliminations-needless
  (let [{:keys [constraints edges shifts]} (s/eg-eliminate example-6 {:shift-unknowns true :side :trailing})]
    (is (= [[1 0] [] []] [shifts constraints edges]))))

(deftest a-removed-factor-leaves-an-exception
  (let [{:keys [edges system]} (s/eg-eliminate '{:operator [(* n (- n 3))] :ring {:type :shift :var n}})]
    (is (= [[[[1]]] [[0 3]] [0 3]] [(:matrices system) (:except system) edges])))
  (is (false? (:compatible? (s/eg-eliminate '{:operator [n] :rhs [(delta n 0)] :ring {:type :shift :var n}})))))

(deftest example-8-induces-example-6
  (let [induced (s/induced-recurrence {:equations ["x*y1' - y1 - x^3*y2 = 0" "x^2*y2' - 2*y1 - x*y2 = 0"] :ring :differential :unknowns '[y1 y2]})]
    (is (= -3 (:offset induced)))
    (is (= [[["0" "-1"] ["0" "0"]] [["0" "0"] ["0" "0"]] [["0" "0"] ["0" "n - 2"]] [["n - 1" "0"] ["-2" "0"]]]
           (text (:matrices induced))))))

(deftest example-9-is-eliminated-over-powers-of-q
  (let [induced (s/induced-recurrence {:equations ["q*x*G0(q^3*x) = G0(x) - G1(x)" "q*x^2*G1(q^3*x) = G1(x) - G2(x)"
                                                   "q*x^3*G2(q^3*x) = G2(x) - G3(x)" "G0(q^3*x) = G3(x)"]
                                       :ring :q-shift
                                       :unknowns '[G0 G1 G2 G3]})]
    (is (= "qn^3/q^8" (text (get-in induced [:matrices 0 2 2]))))
    (is (= [[0] []] (map #(:edges (s/eg-eliminate induced {:side %})) [:leading :trailing])))))

(deftest example-10-has-poles-of-order-2
  (let [system {:equations ["(x^2-100)*y1' + 4*x*y1 + 2*y2 = 0" "y2' - y1 = 0"] :ring :differential :unknowns '[y1 y2]}]
    (is (= [-2 0] (:edges (s/eg-eliminate (s/induced-recurrence system {:point -10})))))
    (is (= "(x - 10)^2*(x + 10)^2" (text (s/universal-denominator system))))))

(deftest the-binomial-basis-holds-from-index-0
  (let [induced (s/induced-recurrence '{:operator [x 1] :rhs [(* x x)] :ring :difference})]
    (is (= [[["n"]] [["n"]] [["1"]]] (text (:matrices induced))))
    (is (= [-1 [[-1]] ["delta(n, 1) + 2*delta(n, 2)"]] [(:offset induced) (:except induced) (text (:rhs induced))])))
  (is (= [0] (:edges (s/eg-eliminate (s/induced-recurrence {:operator [-1 1] :ring :shift}) {:side :trailing})))))

(deftest an-embracing-system-is-regular-and-keeps-every-solution
  (support/holds 25 (prop/for-all [[ring function {:keys [system vectors]}]
                                   (gen/let [ring planting/ring
                                             function planting/fraction
                                             hidden (planting/hidden ring [(planting/annihilator ring function) (planting/barren ring)])]
                                     [ring function hidden])]
                      (let [embracing (s/embracing-system system)]
                        (and (= 2 (s/rank system) (edge-rank embracing last))
                             (s/solution? embracing (map #(list '* function %) (first vectors)))
                             (or (not= :shift (:type ring))
                                 (= 2 (edge-rank (s/embracing-system system {:side :trailing}) first))))))))

(deftest an-embracing-system-carries-the-right-hand-side
  (doseq [[ring equations] {:differential ["u' = v + 1" "v = x*u - x^3 + 2*x - 1"]
                            :shift ["u(x+1) = v(x) + x^2 + 2" "v(x) = x*u(x) - x^3 + 2*x - 1"]}]
    (is (s/solution? (s/embracing-system {:equations equations :ring ring :unknowns '[u v]}) ["x^2" "2*x - 1"]))))
