;; From a differential system to its rational solutions, step by step:
;; Example 10 of S. A. Abramov, "EG-eliminations" (1999).
(require '[smelt.core :as s])

(def system
  #smelt/system {:ring {:type :differential}
                 :equations ["(x^2 - 100)*y1' + 4*x*y1 + 2*y2 = 0" "y2' = y1"]
                 :unknowns [y1 y2]})

;; A Laurent series at x = 10 can start only at these powers.
(-> system (s/induced-recurrence {:point 10}) s/eg-eliminate :edges)
;; => [-2 0]

(-> system s/universal-denominator s/->infix)
;; => "(x - 10)^2*(x + 10)^2"

(doseq [solution (:basis (s/rational-solutions system))]
  (println (mapv s/->infix (:vector solution))))
