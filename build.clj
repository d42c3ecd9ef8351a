(ns build
  "Compiles the Java core for users of deps.edn: clojure -X:deps prep."
  (:require
   [clojure.tools.build.api :as build]))

(defn compile-java [_]
  (build/javac {:basis (build/create-basis {:project "deps.edn"})
                :class-dir "target/deps-classes"
                :javac-opts ["--release" "17" "-encoding" "UTF-8" "-proc:none"]
                :src-dirs ["java-src"]}))
