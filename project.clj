(defproject smelt/smelt "0.1.0"
  :description "An exact solver for linear differential, difference and q-difference systems"
  :dependencies [[cc.redberry/rings "2.5.8"]
                 [org.clojure/clojure "1.12.7"]
                 [org.clojure/data.json "2.5.2"]
                 [org.clojure/tools.cli "1.1.230"]
                 [org.jspecify/jspecify "1.0.0"]]
  ;; Debian's nREPL jar puts Clojure 1.11 first on the class path of lein repl, so the DSL uses no syntax of 1.12.
  :source-paths ["src"]
  :java-source-paths ["java-src"]
  :javac-options ["--release" "17" "-encoding" "UTF-8" "-proc:none"]
  :test-paths ["test/clojure"]
  :target-path "target/lein"
  :clean-targets ^{:protect false} ["target/lein"]
  :pom-location "target/lein"
  :jvm-opts ^:replace ["-Xss16m"]
  :repl-options {:init (require '[smelt.core :as s] '[smelt.ore :as ore])}
  :profiles {:dev {:dependencies [[org.clojure/test.check "1.1.3"]
                                  [org.jline/jline "3.30.6"]]}
             :repl {:dependencies [[nrepl/nrepl "1.0.0"]]}})
