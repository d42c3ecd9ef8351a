;; Examples 1, 2, 4, 6 and 7 of S. A. Abramov, M. Petkovsek and A. A. Ryabenko,
;; "Resolving sequences of operators for linear ordinary differential and difference systems of arbitrary order".
(require '[smelt.core :as s]
         '[smelt.ore :as ore])

(defn operator [ring & coefficients]
  (s/operator {:ring ring :coefficients coefficients}))

(defn divides? [divisor multiple]
  (= [0] (-> (ore/right-divide multiple divisor) :remainder :coefficients)))

(defn same-up-to-a-factor? [a b]
  (and (divides? a b) (divides? b a)))

(defn solutions [system]
  (for [{:keys [term vector]} (:basis (s/hypergeometric-solutions system))]
    [(s/->infix term) (mapv s/->infix vector)]))

;; Examples 1 and 4: a normal system.
(def normal
  #smelt/system {:ring {:type :shift}
                 :matrix [["(x-1)/x" 0 "-(x-1)/(x+1)" 0]
                          [1 0 "2/(x+1)" "-x"]
                          [-1 1 "x-1" 1]
                          ["-(x+2)/x" "(x+1)/x" "(x^2-x-1)/(x*(x+1))" "(x^2+x+1)/x"]]})

(def sequence-1 (s/resolving-sequence normal {:first 1}))

(map same-up-to-a-factor?
     (:operators sequence-1)
     [(operator :shift "-x*(x-1)*(x+2)*(x+1)*(x^2-x-1)" "2*x*(x+2)*(x^4+x^3-x^2-x-1)"
                "-(x-1)*(x+1)*(x^4+6*x^3+12*x^2+8*x+4)" "x^2*(x-1)*(x+3)*(x+2)")
      (operator :shift "-x" 1)])
;; => [true true]

(-> sequence-1 :operators first solutions)
;; => [["1" ["1/(x - 1)"]]]

;; That rational solution of the first operator is no part of a solution of the system.
(solutions normal)
;; => [["gamma(x)" ["0" "1" "0" "-1"]]]

;; Examples 2 and 6: order 2, with a singular leading matrix.
(def singular
  #smelt/system {:ring {:type :shift}
                 :matrices [[["5*x^2+20*x+19" "-x^3-x^2+5*x-3"] ["5*x^2+20*x+19" "x^3+x^2-5*x+3"]]
                            [[0 "(x^3+x^2-10*x+8)/(x-3)"] [0 "-(x^3+x^2-10*x+8)/(x-3)"]]
                            [["-(5*x^2-1)/(x^2-5*x+6)" 0] ["-(5*x^2-1)/(x^2-5*x+6)" 0]]]})

(def sequence-2 (s/resolving-sequence singular {:first 2}))

(:indicator sequence-2)
;; => [2 1]

;; The paper's first operator has one more shift on the left, which changes no solution.
(map same-up-to-a-factor?
     (update (:operators sequence-2) 0 #(ore/* (ore/generator :shift) %))
     [(operator :shift 0 "-x^3-2*x^2+8*x" "x^2+4*x-5")
      (operator :shift "-5*x^4+5*x^3+51*x^2-25*x-114" 0 "5*x^2-1")])
;; => [true true]

(set (solutions singular))
;; => #{["gamma(x - 3)" ["5*x^2 - 1" "0"]]
;;      ["gamma(x - 3)" ["0" "(x - 2)/(x + 3)"]]
;;      ["(-1)^x*gamma(x - 3)" ["5*x^2 - 1" "0"]]}

;; Example 7: a differential system with a singular leading matrix.
(def differential
  #smelt/system {:ring {:type :differential}
                 :equations ["x^5*y1'' + (2 - x)*y2 = 0" "y2' + (x + 2)*y1 = 0"]
                 :unknowns [y1 y2]})

(def printed
  (operator :differential 0 "(x-2)^3*(x+2)^2" "2*x^3*(4*x^3-9*x^2-30*x+80)" "x^4*(x-2)*(7*x^2-2*x-40)" "x^5*(x-2)^2*(x+2)"))

;; The paper's operator, of order 4, belongs to an embracing system, which has one solution too many.
(-> differential
    (assoc :equations ["x^5*y1'' + (2 - x)*y2 = 0" "(x + 2)*y2'' - y2' + (x + 2)^2*y1' = 0"])
    (s/resolving-sequence {:first 1})
    :operators
    first
    (same-up-to-a-factor? printed))
;; => true

;; That of the system itself is a right factor of order 3.
(let [[own] (:operators (s/resolving-sequence differential {:first 1}))]
  [(dec (count (:coefficients own))) (divides? own printed)])
;; => [3 true]

(doseq [system [normal singular differential]]
  (prn (solutions system)))
