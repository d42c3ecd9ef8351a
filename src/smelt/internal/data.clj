(ns smelt.internal.data
  "Carries problems into the Java core and results out of it.
  The core checks every problem, so this only changes the representation."
  (:require
   [smelt.internal.errors :as errors]
   [smelt.internal.sexp :as sexp])
  (:import
   (java.util List Map)
   (smelt.expression Expression)))

(set! *warn-on-reflection* true)

(def ^:private depths
  "How many levels of lists stand above the expressions under a key. Below them a list is an s-expression."
  {"coefficients" 1
   "equations" 1
   "except" 2
   "initial" 1
   "matrices" 3
   "matrix" 2
   "operands" 2
   "operator" 1
   "params" 1
   "rhs" 1
   "unknowns" 1
   "vector" 1})

(defn- key-name [k]
  (if (ident? k) (name k) (str k)))

(defn- ->java [where depth value]
  (cond
    (map? value) (into {} (map (fn [[k v]] (let [k (key-name k)] [k (->java k (depths k 0) v)]))) value)
    (or (vector? value) (and (pos? depth) (sequential? value))) (into [] (map-indexed #(->java (str where " [" (inc %1) "]") (dec depth) %2)) value)
    (keyword? value) (name value)
    (and (symbol? value) (not (re-find #"'" (name value)))) (name value)
    (or (seq? value) (symbol? value) (ratio? value)) (sexp/->tree where value)
    :else value))

(defn request
  "A problem as the core takes it."
  [problem]
  (->java "problem" 0 problem))

(defn result
  "A result of the core as Clojure data, with keyword keys, and with (leaf tree) for each expression."
  ([value] (result sexp/<-tree value))
  ([leaf value]
   (condp instance? value
     Expression (leaf value)
     Map (apply array-map (mapcat (fn [[k v]] [(keyword k) (if (#{"status" "type"} k) (keyword v) (result leaf v))]) value))
     List (mapv #(result leaf %) value)
     Integer (long value)
     value)))

(defn ask
  "Calls a function of the core on a problem, and converts its result."
  [f problem]
  (errors/call #(result (f (request problem)))))
