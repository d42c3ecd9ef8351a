(ns prepare
  "Does what clojure -X:deps prep does for the project in the current folder, and writes its class path."
  (:require
   [clojure.string :as str]
   [clojure.tools.build.api :as build]
   [clojure.tools.deps :as deps]))

(let [basis (deps/create-basis {:project "deps.edn"})]
  (deps/prep-libs! (:libs basis) {:action :prep :log :info} basis)
  (spit "classpath" (str/join java.io.File/pathSeparator (:classpath-roots (build/create-basis {:project "deps.edn"})))))

(shutdown-agents)
