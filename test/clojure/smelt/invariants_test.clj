(ns smelt.invariants-test
  (:require
   [clojure.edn :as edn]
   [clojure.java.io :as io]
   [clojure.test :refer [deftest is]]
   [clojure.test.check.generators :as gen]
   [clojure.test.check.properties :as prop]
   [smelt.core :as s]
   [smelt.invariants :as invariants]
   [smelt.support :as support]))

(deftest the-solvers-agree-with-each-other
  (support/holds 40 (prop/for-all [problem (gen/no-shrink invariants/problem)] (empty? (invariants/broken-laws problem)))))

(deftest settled-disagreements-with-another-solver-stay-settled
  (doseq [[kind dimension operator] (edn/read-string (slurp (io/resource "smelt/disagreements.edn")))]
    (is (= dimension (:dimension (s/solve {:operator operator :ring :shift :solve kind}))) (str operator))))

(deftest problems-that-once-got-no-answer-have-one
  (doseq [seed [1031 4786 5926 11921]]
    (is (empty? (invariants/broken-laws (gen/generate invariants/problem 10 seed))) (str seed))))
