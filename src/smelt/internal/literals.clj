(ns smelt.internal.literals
  "The values behind the tagged literals. They are records, so they work as maps,
  stand in source files without being evaluated, and print as they are read."
  (:require
   [clojure.pprint :as pprint]
   [smelt.internal.data :as data]
   [smelt.internal.errors :as errors]
   [smelt.internal.notebook :refer [shown]])
  (:import
   (java.io Writer)
   (smelt.api.internal OperatorTools SystemTools)))

(set! *warn-on-reflection* true)

(defrecord Ring [])

(defrecord LinearSystem [])

(defrecord Operator [])

(def ^:private key-order
  (zipmap [:type :var :q :params :ring :unknowns :matrix :matrices :operator :equations :coefficients] (range)))

(defn- contents [value]
  (into (sorted-map-by #(compare [(key-order %1 99) (str %1)] [(key-order %2 99) (str %2)])) value))

(defn- print-as [record tag]
  (let [print-literal (fn [value ^Writer out]
                        (.write out (str "#" tag " "))
                        (print-method (contents value) out))]
    (defmethod print-method record [value out]
      (print-literal value out))
    (defmethod pprint/simple-dispatch record [value]
      (pprint/pprint-logical-block :prefix (str "#" tag " ") (pprint/write-out (contents value))))))

(print-as Ring "smelt/ring")
(print-as LinearSystem "smelt/system")
(print-as Operator "smelt/operator")

(defn require-map
  "Returns value if it is a map. what names it in the error."
  [what value]
  (if (map? value)
    value
    (errors/fail :invalid what " is a map; found " (binding [*print-length* 5] (pr-str value)))))

(defn- with-images
  "Replaces functions under :sigma and :delta by their value at the variable, which determines them."
  [description]
  (if (map? description)
    (reduce (fn [ring k] (cond-> ring (fn? (ring k)) (update k #(% (symbol (name (:var ring 'x)))))))
            (into {} description)
            [:sigma :delta])
    description))

(defn ring [description]
  (map->Ring (data/ask #(SystemTools/ring %) {:ring (with-images description)})))

(defn problem
  "The keys of a system, an operator or text, as a plain map."
  [value]
  (let [plain (if (string? value)
                {:equations value :infer true}
                (into {} (require-map "a system or an operator" value)))]
    (cond-> plain
      (contains? plain :ring) (update :ring with-images)
      (contains? plain :coefficients) (-> (dissoc :coefficients) (assoc :operator (:coefficients plain))))))

(defn system [description]
  (let [plain (problem description)]
    (shown (map->LinearSystem (assoc (dissoc plain :infer) :ring (map->Ring (data/ask #(SystemTools/check %) plain)))))))

(defn operate
  "The operators that an operation of the core gives for these lists of coefficients."
  [operation ring operands]
  (mapv #(shown (map->Operator {:coefficients % :ring ring}))
        (data/ask #(OperatorTools/compute operation %) {:operands operands :ring ring})))

(defn operator [description]
  (let [{:keys [coefficients] :as given} (require-map "an operator" description)]
    (when-not (= #{:coefficients :ring} (set (keys given)))
      (errors/fail :invalid "an operator has the keys :ring and :coefficients; found " (pr-str (keys given))))
    (first (operate "sum" (ring (:ring given)) [coefficients]))))

(defn computed-operator
  "An operator whose coefficients the core wrote."
  [description coefficients]
  (shown (map->Operator {:coefficients coefficients :ring (ring description)})))

(defn computed-system
  "A system that the core wrote, which needs no check."
  [description]
  (shown (map->LinearSystem (update description :ring map->Ring))))
