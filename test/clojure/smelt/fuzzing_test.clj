(ns smelt.fuzzing-test
  (:require
   [clojure.test :refer [deftest is]]
   [smelt.fuzzing :as fuzzing]))

(deftest damaged-input-gets-a-typed-error
  (is (= [] (keep fuzzing/fault (range 500)))))
