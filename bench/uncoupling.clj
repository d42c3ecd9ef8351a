;; Table 1 of Abramov, Petkovsek and Ryabenko: a resolving sequence against a cyclic vector, on the same systems.
;;
;;     bin/smelt run bench/uncoupling.clj [SEED...]
;;
;; Each system is 16 x 16 and sparse, and has two hypergeometric solutions.
(require '[smelt.core :as s]
         '[smelt.ore :as ore])

(def timeout 120)

(defn normal [expression]
  (first (:coefficients (s/operator {:ring :shift :coefficients [expression]}))))

(defn product [^java.util.Random random degree]
  (apply list '* (inc (.nextInt random 3)) (repeatedly degree #(list '+ 'x (- (.nextInt random 25) 12)))))

(defn triangular
  "Two terms, then companion blocks whose slope at infinity is no integer. Each block drives the row before it."
  [random]
  (let [ratio #(list '/ (product random 6) (product random 5))
        blocks (partition 2 1 [2 4 7 11 16])]
    (reduce (fn [matrix [place entry]] (assoc-in matrix place entry))
            (vec (repeat 16 (vec (repeat 16 0))))
            (concat [[[0 0] (ratio)] [[1 1] (ratio)] [[0 3] (product random 1)]]
                    (for [[from to] blocks row (range from (dec to))] [[row (inc row)] 1])
                    (for [[from to] blocks] [[(dec to) from] (ratio)])
                    (for [[from to] blocks] [[(dec from) (dec to)] (product random 1)])))))

(defn mixed
  "The matrix for the unknowns with y_i + p y_j in place of y_i."
  [matrix [i j p]]
  (let [shifted (ore/apply (ore/generator :shift) p)
        rows (update matrix i (partial mapv #(normal (list '+ %2 (list '* shifted %1))) (matrix j)))]
    (mapv (fn [row] (update row j #(normal (list '- % (list '* p (row i)))))) rows)))

(defn system [seed]
  (let [random (java.util.Random. seed)
        moves (for [[i j] [[15 0] [9 1] [5 12] [3 8] [13 2]]] [i j (product random 1)])]
    {:ring :shift :matrix (reduce mixed (triangular random) moves) :timeout timeout}))

(defn timed
  "The seconds that f takes, and its value, which is nil after a timeout."
  [f]
  (let [start (System/nanoTime)
        value (try (f) (catch clojure.lang.ExceptionInfo error
                         (when-not (= :timeout (:type (ex-data error))) (throw error))))]
    [(/ (- (System/nanoTime) start) 1e9) value]))

(defn row [seed method initial total answer]
  (printf "| %4d | %-18s | %9.2f | %9.2f | %9s |%n" seed method initial total (:dimension answer "timeout"))
  (flush))

(s/hypergeometric-solutions (system 0))
(println "| seed | method             | initial s |   total s | dimension |")
(println "| ---- | ------------------ | --------- | --------- | --------- |")

;; The cyclic method is not charged for turning its solutions back into vectors.
(doseq [seed (map parse-long (or *command-line-args* ["1" "2" "3"]))
        :let [problem (system seed)
              [resolving] (timed #(s/resolving-sequence problem))
              [total answer] (timed #(s/hypergeometric-solutions problem))
              [cyclic {:keys [operator]}] (timed #(s/cyclic-vector problem))
              [scalar solutions] (timed #(some-> operator (s/hypergeometric-solutions {:timeout timeout})))]]
  (row seed "resolving sequence" resolving total answer)
  (row seed "cyclic vector" cyclic (+ cyclic scalar) solutions))
