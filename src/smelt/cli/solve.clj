(ns smelt.cli.solve
  "The commands solve and batch."
  (:require
   [clojure.java.io :as io]
   [clojure.string :as str]
   [clojure.tools.cli :as cli]
   [smelt.cli.input :as input]
   [smelt.cli.output :as output]
   [smelt.internal.data :as data]
   [smelt.internal.errors :as errors])
  (:import
   (smelt.api.internal Engine)))

(set! *warn-on-reflection* true)

(defn- names [text]
  (vec (remove str/blank? (str/split text #"[,\s]+"))))

(defn- limits [text]
  (into {} (map #(let [[k v] (str/split % #"=" 2)] [(keyword k) (or v "")])) (names text)))

(def options
  [[nil "--solve KIND" "polynomial, rational, hypergeometric, laurent, regular, formal, dalembertian, closed-form or resolving-sequence"]
   [nil "--ring TYPE" "differential, euler, shift, difference, q-shift or q-differential"]
   [nil "--var NAME" "The variable (default x)"]
   [nil "--params A,B" "The parameters" :parse-fn names]
   [nil "--q Q" "The q of a q-ring: a name or a rational number"]
   [nil "--unknowns U,V" "The unknown functions" :parse-fn names]
   [nil "--rhs EXPR" "The right-hand side; repeat it for each equation" :multi true :update-fn (fnil conj [])]
   [nil "--initial CONDITION" "A condition such as a(0)=1; repeat it for each" :multi true :update-fn (fnil conj [])]
   [nil "--point POINT" "Where a series is expanded: a constant or infinity"]
   [nil "--terms N" "The least number of terms of a series"]
   [nil "--first UNKNOWN" "The unknown that a resolving sequence starts with"]
   [nil "--timeout SECONDS" "Give up after this time"]
   [nil "--limits NAME=N,..." "Raise limits, as in degree=500000" :parse-fn limits]
   [nil "--format FORMAT" (str (str/join ", " output/formats) " (default text)")
    :parse-fn #(.toLowerCase ^String % java.util.Locale/ROOT)
    :validate [(set output/formats) (str "expected one of " (str/join ", " output/formats))]]])

(defn- with-flags [problem flags]
  (let [given (:ring problem)
        ring (merge (cond (map? given) (into {} given) given {:type given})
                    (select-keys flags [:var :params :q])
                    (some->> (:ring flags) (hash-map :type)))]
    (cond-> (merge problem (dissoc flags :format :params :q :ring :var))
      ring (assoc :ring ring))))

(defn- problem [arguments]
  (let [[one & more] arguments]
    (cond
      (nil? one) (errors/fail :invalid "solve needs a file, - for standard input, or equations")
      (and (not more) (or (.isFile (io/file one)) (not (str/includes? one "=")))) (input/problem (input/file-text one))
      :else {:equations (vec arguments)})))

(defn- report [problem]
  (errors/call #(Engine/solve (data/request problem))))

(defn- shield
  "An equation may start with a minus sign, which is not a flag."
  [argument]
  (if (re-find #"^-[^-].*=" argument) (str " " argument) argument))

(defn solve
  "Prints the answer to one problem, and returns the exit status."
  [arguments]
  (let [{:keys [arguments errors] flags :options} (cli/parse-opts (map shield arguments) options)
        format (:format flags "text")]
    (try
      (when errors
        (errors/fail :invalid (first errors) "; see smelt --help"))
      (println (output/answer format (report (with-flags (problem arguments) flags))))
      0
      (catch Throwable error
        (binding [*out* (if (= "text" format) *err* *out*)]
          (println (output/error format error)))
        1))))

(defn batch
  "Answers each line of standard input with one line. A bad problem gets an error, and the run goes on."
  []
  (doseq [line (line-seq (io/reader *in*))
          :when (not (str/blank? line))]
    (println (try
               (output/answer "json" (report (input/json-problem line)))
               (catch Throwable error
                 (output/error "json" error))))
    (flush))
  0)
