(ns smelt.cli.nrepl
  "The command nrepl. nREPL is not part of the build, so it is looked up when the command runs."
  (:require
   [clojure.java.io :as io]
   [clojure.main :as main]
   [smelt.cli.repl :as repl]
   [smelt.internal.errors :as errors]))

(set! *warn-on-reflection* true)

(defn- start-server [bind port]
  (when-not (io/resource "nrepl/server.clj")
    (errors/fail :unsupported "nREPL was not found. Install it with\n"
                 "  sudo apt install libnrepl-clojure\n"
                 "or download the jar of nrepl/nrepl, and set SMELT_NREPL_JAR to its path."))
  (try
    ((requiring-resolve 'nrepl.server/start-server) :bind bind :port port)
    (catch java.io.IOException error
      (errors/fail :invalid "cannot listen on " bind ", port " port ": " (ex-message error)))))

(defn serve
  "Starts a server, writes .nrepl-port, and waits until the process is ended."
  [{:keys [bind port]}]
  (main/with-bindings
    (repl/enter-user)
    (apply require main/repl-requires))
  (let [port (:port (start-server bind port))]
    (doto (io/file ".nrepl-port") .deleteOnExit (spit port))
    ;; Editors look for this very sentence.
    (println (str "nREPL server started on port " port " on host " bind " - nrepl://" bind ":" port))
    (flush)
    @(promise)))
