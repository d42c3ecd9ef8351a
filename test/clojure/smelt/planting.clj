(ns smelt.planting
  "Random systems with known solutions. They start diagonal, and invertible operations on
  the unknowns and on the equations then hide that."
  (:require
   [clojure.test.check.generators :as gen]
   [smelt.core :as s]
   [smelt.ore :as ore]
   [smelt.support :as support]))

(def small (gen/choose -4 4))

(def nonzero (gen/elements [-3 -2 -1 1 2 3]))

(def linear (gen/let [a nonzero b small] (list '+ (list '* a 'x) b)))

(def polynomial
  (gen/let [factors (gen/vector linear 0 3)]
    (apply list '* 1 factors)))

(def fraction
  (gen/let [above polynomial
            below polynomial
            irreducible (gen/elements [1 1 '(+ (* x x) 2)])]
    (list '/ above below irreducible)))

(defn annihilator
  "The operator of order 1 whose solutions are the multiples of a rational function."
  [ring function]
  (let [xi (ore/generator ring)]
    (ore/- (ore/* function xi) (ore/apply xi function))))

(defn barren
  "An operator of order 2 with no hypergeometric solution: its Newton polygon has a slope that is no integer."
  [ring]
  (s/operator {:coefficients '[(expt x 3) 0 1] :ring ring}))

(def ^:private moves
  (gen/vector (gen/tuple (gen/elements [:row :shifted-row :unknown]) gen/nat gen/nat linear) 2 5))

(defn- move [ring {:keys [rows] :as planted} [kind a b p]]
  (let [i (mod a (count rows))
        j (mod (+ i 1 (mod b (dec (count rows)))) (count rows))
        add-row #(update-in planted [:rows i] (fn [row] (mapv (fn [own other] (ore/+ own (ore/* % other))) row (rows j))))]
    (case kind
      :row (add-row p)
      :shifted-row (add-row (ore/generator ring))
      :unknown {:rows (mapv (fn [row] (update row j ore/- (ore/* (row i) p))) rows)
                :vectors (mapv (fn [v] (assoc v i (list '+ (v i) (list '* p (v j))))) (:vectors planted))})))

(defn system
  "The system with these rows of operators."
  [ring rows]
  {:matrices (for [k (range (apply max (map (comp count :coefficients) (flatten rows))))]
               (for [row rows] (for [entry row] (get (:coefficients entry) k 0))))
   :ring ring})

(defn hidden
  "A generator of {:system :rows :vectors}: the operators on a diagonal, hidden.
  Vector j times a solution of operator j solves the system."
  [ring operators]
  (let [size (count operators)
        unit (fn [i value zero] (assoc (vec (repeat size zero)) i value))
        start {:rows (vec (map-indexed #(unit %1 %2 (ore/* 0 %2)) operators))
               :vectors (mapv #(unit % 1 0) (range size))}]
    (gen/let [steps moves]
      (let [planted (reduce (partial move ring) start steps)]
        (assoc planted :system (system ring (:rows planted)))))))

(defn spans?
  "Whether the rational vectors span the target over the constants."
  [ring vectors target]
  (let [constant (for [j (range (count vectors))] (for [k (range (count vectors))] (if (= j k) 1 0)))
        zeros (fn [rows] (map #(map (constantly 0) %) rows))
        columns (apply map vector vectors)]
    (some? (:particular (s/polynomial-solutions {:matrices [(concat columns (zeros constant)) (concat (zeros columns) constant)]
                                                 :rhs (concat target (map (constantly 0) vectors))
                                                 :ring {:params (keep #(when (symbol? %) %) [(:q ring)]) :type :differential}})))))

(def ring (gen/elements support/rings))
