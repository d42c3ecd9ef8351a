(ns smelt.test-runner
  "Lets JUnit list and run the clojure.test vars."
  (:require
   [clojure.java.io :as io]
   [clojure.string :as str]
   [clojure.test :as test]))

(defn- namespaces []
  (for [file (file-seq (io/file "test/clojure"))
        :let [[_ path] (re-matches #"test.clojure.(.*_test)\.clj" (str file))]
        :when path]
    (symbol (-> path (str/replace "_" "-") (str/replace #"[/\\]" ".")))))

(defn test-vars
  "The tests of the namespaces whose name holds the text."
  [text]
  (vec (for [found (sort (namespaces))
             :when (str/includes? (name found) text)
             :let [_ (require found)]
             test-var (sort-by (comp :line meta) (vals (ns-interns found)))
             :when (:test (meta test-var))]
         test-var)))

(defn failures
  "What the test printed if it failed or asserted nothing, else the empty string."
  [test-var]
  (binding [test/*report-counters* (ref test/*initial-report-counters*)
            test/*test-out* (java.io.StringWriter.)]
    (test/test-vars [test-var])
    (let [{:keys [error fail pass]} @test/*report-counters*]
      (cond
        (pos? (+ error fail)) (str test/*test-out*)
        (zero? pass) "the test asserts nothing"
        :else ""))))
