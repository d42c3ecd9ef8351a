(ns smelt.compatibility-test
  "What a release has promised. A line of test/frozen may be added, and never changed or removed."
  (:require
   [clojure.data.json :as json]
   [clojure.edn :as edn]
   [clojure.java.io :as io]
   [clojure.set :as set]
   [clojure.string :as str]
   [clojure.test :refer [deftest is]]
   [smelt.cli-test :as cli]
   [smelt.cli.flags :as flags]
   [smelt.core :as s]
   [smelt.ore])
  (:import
   (java.lang.reflect Modifier)))

(defn- clojure-names []
  (for [[_ public] (mapcat ns-publics '[smelt.core smelt.ore])
        arguments (:arglists (meta public) [nil])]
    (str/trim (str (symbol public) " " (some->> arguments (map #(if (= '& %) '& '_)) vec)))))

(defn- java-names []
  (for [named (concat (for [file (.list (io/file "java-src/smelt/api")) :when (re-matches #"[A-Z]\w+\.java" file)]
                        (str "smelt.api." (str/replace file ".java" "")))
                      (map #(str "smelt.runtime." %) '[ErrorType Progress SmeltException]))
        type (tree-seq any? #(.getDeclaredClasses %) (Class/forName named))
        member (concat (.getDeclaredConstructors type) (.getDeclaredMethods type) (.getDeclaredFields type))
        :when (and (Modifier/isPublic (.getModifiers type)) (Modifier/isPublic (.getModifiers member)) (not (.isSynthetic member)))]
    (str/replace (.toGenericString member) #"public |final |java\.(lang|util)\." "")))

(defn public-names []
  (into (sorted-set) cat [(clojure-names)
                          (java-names)
                          (map #(str "#" %) (keys s/readers))
                          (map #(re-find #"\S+" (second %)) (concat flags/solve flags/nrepl))]))

(deftest the-public-names-are-the-listed-ones
  (let [listed (set (str/split-lines (slurp "test/frozen/public-names.txt")))]
    (is (= #{} (set/difference listed (public-names))) "these were promised")
    (is (= #{} (set/difference (public-names) listed)) "list these, or make them internal")))

(defn- sample [file]
  (slurp (io/file "test/frozen/version-1" file) :encoding "UTF-8"))

(defn- edn-values [file]
  (edn/read-string {:readers s/readers} (str "[" (sample file) "]")))

(deftest problem-files-of-version-1-open
  (doseq [[file dimension & arguments] (edn-values "index.edn")]
    (is (= dimension (get (json/read-str (:out (apply cli/run (sample file) "solve" "-" "--format" "json" arguments))) "dimension")) file)))

(deftest literals-of-version-1-read-to-the-same-values
  (let [tagged (edn/read-string {:default (fn [_ value] value)} (str "[" (sample "literals.edn") "]"))
        plain #(edn/read-string {:default (fn [_ value] value)} (pr-str %))]
    (is (= tagged (binding [*data-readers* {}] (map plain (edn-values "literals.edn")))))))

(deftest answers-of-version-1-still-solve-their-problem
  (doseq [answer [(first (edn-values "answer.edn")) (json/read-str (sample "answer.json") :key-fn keyword)]]
    (is (s/solution? (dissoc (first (edn-values "matrices.edn")) :solve) (:vector (:particular answer))))))
