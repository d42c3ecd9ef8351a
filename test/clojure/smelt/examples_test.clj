(ns smelt.examples-test
  "Runs every example: those in docstrings, in the manual, and in examples/."
  (:require
   [clojure.edn]
   [clojure.java.io :as io]
   [clojure.string :as str]
   [clojure.test :refer [deftest is testing]]
   [smelt.cli-test :as cli]
   [smelt.core]
   [smelt.ore]))

(def ^:private arrow 'smelt.examples-test/arrow)

(defn- check
  "Evaluates the forms of a text in a namespace of their own, and compares each
  value with the one that follows ;; =>. Returns how many it compared."
  [texts]
  (binding [*ns* (create-ns (gensym "example"))
            *out* (java.io.StringWriter.)]
    (refer-clojure)
    (eval '(do (require '[smelt.core :as s] '[smelt.ore :as ore])
               (def D (smelt.ore/generator :differential))
               (def S (smelt.ore/generator :shift))))
    (let [marked (-> (str/join "\n" texts)
                     (str/replace ";; =>" (str " " arrow " "))
                     (str/replace #"(?m)^\s*;;    " ""))]
      (loop [[form marker expected :as forms] (read-string (str "[" marked "\n]"))
             compared 0]
        (cond
          (empty? forms) compared
          (= arrow marker) (do (is (= expected (eval form)) (pr-str form))
                               (recur (drop 3 forms) (inc compared)))
          :else (do (eval form)
                    (recur (rest forms) compared)))))))

(deftest every-public-name-has-an-example-that-holds
  (doseq [[_ public] (mapcat ns-publics '[smelt.core smelt.ore])]
    (testing (str public)
      (is (pos? (check [(last (str/split (:doc (meta public) "") #"\n\s*\n"))]))))))

(defn- files [folder extension]
  (sort (filter #(str/ends-with? % extension) (map str (.listFiles (io/file folder))))))

(def ^:private pages (cons "README.md" (files "docs" ".md")))

(defn- snippets [language page]
  (map second (re-seq (re-pattern (str "(?s)```" language "\r?\n(.*?)```")) (slurp page))))

(deftest the-manuals-clojure-is-true
  (is (pos? (reduce + (for [page pages]
                        (testing page
                          (check (snippets "clojure" page))))))))

(defn- words
  "The arguments of a shell command that uses only plain words and quotes."
  [command]
  (map #(some identity (rest %)) (re-seq #"\"([^\"]*)\"|'([^']*)'|(\S+)" command)))

(defn- output-pattern
  "A line of three dots stands for any lines."
  [shown]
  (re-pattern (str "(?s)" (str/join ".*" (map #(java.util.regex.Pattern/quote (str/trim %)) (str/split shown #"(?m)^\s*\.\.\.$" -1))))))

(deftest the-manuals-commands-print-what-it-shows
  (doseq [page pages
          snippet (snippets "console" page)
          run (rest (str/split (str/replace snippet #"\r|\\\r?\n" "") #"(?m)^\$ bin/smelt "))
          :let [[command shown] (str/split run #"\n" 2)
                {:keys [err out]} (apply cli/run "" (words command))]]
    (is (re-matches (output-pattern shown) (str/trim (str out err))) command)))

(deftest the-manuals-problems-are-solved
  (doseq [page pages
          problem (mapcat #(snippets % page) ["edn" "json"])]
    (is (= [0 ""] ((juxt :status :err) (cli/run problem "solve" "-"))) problem)))

(deftest the-scripts-give-what-they-say
  (doseq [script (files "examples" ".clj")]
    (testing script
      (check [(slurp script)])
      (is (= [0 ""] ((juxt :status :err) (cli/run "" "run" script)))))))

(deftest the-problem-files-are-solved
  (doseq [file (mapcat #(files "examples" %) [".edn" ".json" ".txt"])]
    (is (= [0 ""] ((juxt :status :err) (cli/run "" "solve" file))) file)))
