(ns nrepl-client
  (:require
   [clojure.test :refer [deftest is run-tests successful?]]
   [nrepl.core :as nrepl]))

(deftest a-client-evaluates-solves-and-interrupts
  (with-open [connection (nrepl/connect :host "127.0.0.1" :port (parse-long (slurp ".nrepl-port")))]
    (let [session (nrepl/client-session (nrepl/client connection 60000))
          value #(some :value (nrepl/message session {:code % :op "eval"}))]
      (is (= "#smelt/ring {:type :shift, :var n}" (value "#smelt/ring {:type :shift :var n}")))
      (is (= "2" (value "(:dimension (s/solve \"y'' = y\"))")))
      (value "(def outcome (promise))")
      (let [slow "(try (s/laurent-solutions \"(1 - x^3) y'' = (x + 7) y\" {:terms 90000 :progress (fn [_] (println \"working\"))})
                       (catch Exception error (deliver outcome (ex-message error))))"
            replies (nrepl/message session {:code slow :id "slow" :op "eval"})]
        (is (some :out replies))
        (is (some #{"interrupted"} (mapcat :status (take-while #(not= ["done"] (:status %)) (session {:interrupt-id "slow" :op "interrupt"}))))))
      (is (= "\"the computation was interrupted\"" (value "(deref outcome 4000 :still-running)"))))))

(System/exit (if (successful? (run-tests)) 0 1))
