(ns smelt.ore-test
  (:require
   [clojure.test :refer [are deftest is]]
   [clojure.test.check.generators :as gen]
   [clojure.test.check.properties :as prop]
   [smelt.core :as s]
   [smelt.ore :as ore]
   [smelt.planting :as planting]
   [smelt.support :as support]))

(def ^:private own-rings
  [{:delta "x^2" :theta "x" :type :ore}
   {:delta 1 :sigma "2*x + 1" :type :ore}
   {:sigma "x/(x + 1)" :type :ore}])

(def ^:private three-operators
  (gen/let [ring (gen/elements (into support/rings own-rings))
            all (gen/vector (gen/vector planting/linear 2 3) 3)]
    (map #(s/operator {:coefficients % :ring ring}) all)))

(defn- divides? [divisor multiple]
  (= [0] (:coefficients (:remainder (ore/right-divide multiple divisor)))))

(defn- order [operator]
  (dec (count (:coefficients operator))))

(deftest a-product-acts-as-the-composition
  (support/holds 30 (prop/for-all [[a b] three-operators
                                   f planting/fraction]
                      (= (ore/apply (ore/* a b) f) (ore/apply a (ore/apply b f))))))

(deftest division-leaves-a-smaller-remainder
  (support/holds 20 (prop/for-all [[a b c] three-operators]
                      (let [{:keys [quotient remainder]} (ore/right-divide (ore/* a c) b)]
                        (and (= (ore/* a c) (ore/+ (ore/* quotient b) remainder))
                             (< (order remainder) (order b)))))))

(deftest gcrd-and-lclm-divide-and-their-orders-add-up
  (support/holds 15 (prop/for-all [[a b c] three-operators]
                      (let [left (ore/* (update a :coefficients subvec 0 2) c)
                            right (ore/* (update b :coefficients subvec 0 2) c)
                            gcrd (ore/gcrd left right)
                            lclm (ore/lclm left right)]
                        (and (divides? c gcrd) (divides? gcrd left) (divides? gcrd right)
                             (divides? left lclm) (divides? right lclm)
                             (= (+ (order left) (order right)) (+ (order gcrd) (order lclm))))))))

(deftest the-adjoint-reverses-products-of-differential-operators
  (support/holds 15 (prop/for-all [all (gen/vector (gen/vector planting/linear 1 3) 2)
                                   ring (gen/elements [{:type :differential} {:type :euler} (first own-rings)])]
                      (let [[a b] (map #(s/operator {:coefficients % :ring ring}) all)]
                        (and (= (ore/adjoint (ore/* a b)) (ore/* (ore/adjoint b) (ore/adjoint a)))
                             (= a (ore/adjoint (ore/adjoint a))))))))

(deftest the-adjoint-of-a-recurrence-stays-in-its-ring
  (let [recurrence (s/operator {:coefficients '[(- x) 1] :ring :shift})]
    (is (= (s/operator {:coefficients [1 "-(x+1)"] :ring :shift}) (ore/adjoint recurrence)))))

(deftest each-generator-acts-as-its-ring-says
  (are [ring expected] (= (support/normal ring expected) (ore/apply (ore/generator ring) "x^2"))
    :differential "2*x"
    :euler "2*x^2"
    :shift "(x+1)^2"
    :difference "2*x+1"
    :q-shift "q^2*x^2"
    :q-differential "(q+1)*x"
    {:delta (constantly 1) :sigma #(list '+ % 2) :type :ore} "2*x+2"))

(deftest misuse-is-named
  (are [pattern f] (re-find pattern (:message (support/error-of f)))
    #"one ring" #(ore/+ (ore/generator :shift) (ore/generator :euler))
    #"zero operator" #(ore/right-divide (ore/generator :shift) 0)
    #"invertible" #(s/ring {:sigma "x^2" :type :ore})))
