(ns smelt.cli.main
  "The entry point of bin/smelt."
  (:require
   [clojure.java.io :as io]
   [clojure.string :as str]
   [clojure.tools.cli :as cli]
   [smelt.cli.repl :as repl]
   [smelt.cli.solve :as solve])
  (:import
   (clojure.lang LineNumberingPushbackReader))
  (:gen-class))

(set! *warn-on-reflection* true)

(defn- usage []
  (str/join \newline
            ["smelt: exact solutions of linear differential, difference and q-difference systems"
             ""
             "  smelt solve FILE|-|EQUATION... [FLAG...]  Solve a problem in EDN or JSON, or the equations given"
             "  smelt batch                               Answer one JSON problem a line from standard input"
             "  smelt run SCRIPT.clj [ARGUMENT...]        Run a Clojure script"
             "  smelt repl                                Start a Clojure REPL"
             ""
             "Flags of solve, which override the keys of the file:"
             (:summary (cli/parse-opts [] solve/options))
             ""
             "Example:"
             "  smelt solve \"x*y'' + 2*y' = 0\" --ring differential --unknowns y --solve rational"]))

(defn- misuse [problem]
  (binding [*out* *err*]
    (println (str "smelt: " problem "\n\n" (usage))))
  2)

(defn execute
  "Runs a command line and returns its exit status."
  [[command & arguments :as all]]
  (cond
    (some #{"--help" "-h" "help"} (if (= "solve" command) (cons command (remove #{"help"} all)) [command])) (do (println (usage)) 0)
    (= "solve" command) (solve/solve arguments)
    (= "run" command) (repl/run arguments)
    (not (#{"batch" "repl"} command)) (misuse (if command (str "there is no command " command) "a command is needed"))
    arguments (misuse (str command " takes no arguments"))
    (= "batch" command) (solve/batch)
    :else (repl/repl)))

(defn -main [& arguments]
  (let [status (binding [*in* (LineNumberingPushbackReader. (io/reader System/in :encoding "UTF-8"))
                         *out* (io/writer System/out :encoding "UTF-8")
                         *err* (java.io.PrintWriter. (io/writer System/err :encoding "UTF-8") true)]
                 (try
                   (execute arguments)
                   (finally
                     (flush)
                     (.flush ^java.io.Writer *err*))))]
    (System/exit status)))
