(ns smelt.invariants-test
  (:require
   [clojure.test :refer [deftest]]
   [clojure.test.check.properties :as prop]
   [smelt.invariants :as invariants]
   [smelt.support :as support]))

(deftest the-solvers-agree-with-each-other
  (support/holds 40 (prop/for-all [problem invariants/problem] (empty? (invariants/broken-laws problem)))))
