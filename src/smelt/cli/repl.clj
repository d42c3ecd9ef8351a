(ns smelt.cli.repl
  "The commands run and repl, which evaluate the user's own Clojure code."
  (:require
   [clojure.java.io :as io]
   [clojure.main :as main]
   [smelt.cli.output :as output]
   [smelt.core]
   [smelt.internal.errors :as errors]
   [smelt.ore]))

(set! *warn-on-reflection* true)

(defn- enter-user []
  (in-ns 'user)
  (refer-clojure)
  (require '[smelt.core :as s] '[smelt.ore :as ore]))

(defn- complain
  "Prints an error in a line or two: smelt's own as on the command line, others as Clojure does."
  [error]
  (let [own (first (filter (comp keyword? :type ex-data) (take-while some? (iterate ex-cause error))))]
    (binding [*out* *err*]
      (if own
        (println (output/error "text" own))
        (print (main/err->msg error)))
      (flush))))

(defn run
  "Loads a script, with the other arguments as *command-line-args*, and returns the exit status."
  [[script & arguments]]
  (main/with-bindings
    (try
      (when-not (and script (.isFile (io/file script)))
        (errors/fail :invalid "run needs a Clojure file" (when script (str "; there is no " script))))
      (set! *command-line-args* arguments)
      (enter-user)
      (load-file script)
      0
      (catch Throwable error
        (complain error)
        1))))

(defn repl
  "Reads, evaluates and prints until the end of the input."
  []
  (println "smelt: s is smelt.core and ore is smelt.ore. Try (doc s/rational-solutions). Ctrl-D leaves.")
  (main/repl :caught complain
             :init #(do (enter-user) (apply require main/repl-requires)))
  0)
