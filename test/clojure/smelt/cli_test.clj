(ns smelt.cli-test
  (:require
   [clojure.data.json :as json]
   [clojure.edn :as edn]
   [clojure.string :as str]
   [clojure.test :refer [are deftest is]]
   [smelt.cli.input :as input]
   [smelt.cli.main :as main]))

(defn run
  "The :status, :out and :err of a command line with this standard input."
  [input & arguments]
  (binding [*err* (java.io.StringWriter.)
            *ns* *ns*
            input/*stdin* (java.io.ByteArrayInputStream. (if (string? input) (.getBytes input "UTF-8") input))
            *out* (java.io.StringWriter.)]
    (let [status (with-in-str (str input) (main/execute arguments))]
      {:err (str *err*) :out (str/replace (str *out*) "\r" "") :status status})))

(deftest example-10-prints-with-factored-denominators
  (is (= {:err ""
          :out (str/join "\n" ["The rational solutions form a space of dimension 2." ""
                               "Solution 1:" "  y1(x) = 1/(x - 10)^2" "  y2(x) = -1/(x - 10)" ""
                               "Solution 2:" "  y1(x) = 1/(x + 10)^2" "  y2(x) = -1/(x + 10)" ""])
          :status 0}
         (run "" "solve" "examples/eg-example-10.edn"))))

(deftest flags-override-the-file
  (is (= "The only polynomial solution is 0.\n" (:out (run "" "solve" "examples/eg-example-10.edn" "--solve" "polynomial")))))

(deftest equations-come-as-arguments
  (is (= {:basis [{:vector [1]}] :dimension 1 :particular '{:vector [(* c n)]} :status :ok}
         (-> (run "" "solve" "-a(n) + a(n+1) = c" "--ring" "shift" "--var" "n" "--params" "c" "--unknowns" "a" "--solve" "rational" "--format" "edn")
             :out
             edn/read-string
             (dissoc :seconds)))))

(deftest a-batch-goes-on-after-errors
  (let [good "{\"ring\": {\"type\": \"euler\"}, \"operator\": [-0.2, 0.1], \"solve\": \"polynomial\"}"
        lines [good "{" "[1]" (str good " 2") "{\"ring\": 7}" (str/replace good "}, " "}, \"timeout\": 0, ") (apply str (repeat 200000 "[")) good]
        {:keys [err out status]} (run (str/join "\n" lines) "batch")
        answers (map #(json/read-str % :key-fn keyword) (str/split-lines out))]
    (is (= [0 ""] [status err]))
    (is (= [nil "parse" "invalid" "parse" "invalid" "timeout" "limit" nil] (map (comp :type :error) answers)))
    (is (= [{:vector ["x^2"]}] (:basis (last answers))))))

(deftest a-failure-is-a-message-and-a-status
  (are [pattern input arguments] (let [{:keys [err out status]} (apply run input arguments)]
                                   (and (pos? status) (= "" out) (re-find pattern err) (not (re-find #"\sat \w+\." err))))
    #"cannot read missing.edn" "" ["solve" "missing.edn"]
    #"parse error.*EDN" "{:ring " ["solve" "-"]
    #"parse error.*EDN" "{:ring #=(System/exit 3)}" ["solve" "-"]
    #"parse error.*JSON" "{\"ring\": }" ["solve" "-"]
    #"invalid error.*one of differential" "#smelt/system {:ring :weird :operator [1]}" ["solve" "-"]
    #"--colour" "" ["solve" "examples/eg-example-10.edn" "--colour"]
    #"no command fly" "" ["fly"]
    #"no missing.clj" "" ["run" "missing.clj"]))

(deftest the-repl-has-the-dsl-and-outlives-an-error
  (let [{:keys [err out]} (run "(s/ring :weird)\n(s/rank #smelt/system {:ring :shift :matrix [[x 1] [0 x]]})\n" "repl")]
    (is (re-find #"invalid error" err))
    (is (re-find #"=> 2\n" out))))
