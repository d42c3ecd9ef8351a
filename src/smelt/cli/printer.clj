(ns smelt.cli.printer
  "Prints a value at the REPL: as data that reads back while it fits a screen, and cut short otherwise."
  (:require
   [clojure.pprint :as pprint]))

(set! *warn-on-reflection* true)

(def ^:private width 100)

(def ^:private screenful 2400)

(def ^:private longest-list
  "Lazy sequences of terms and coefficients have no end."
  30)

(defn show [value]
  (binding [*print-length* (or *print-length* longest-list)
            pprint/*print-miser-width* 20
            pprint/*print-right-margin* width]
    (let [text (pr-str value)]
      (cond
        (string? value) (println text)
        (> (count text) screenful) (println (str (subs text 0 screenful) " ...\n;; Cut short. (prn *1) prints it all."))
        (> (count text) width) (pprint/pprint value)
        :else (println text)))))
