(ns smelt.cli.output
  "Answers and errors as text, JSON or EDN."
  (:require
   [clojure.data.json :as json]
   [smelt.internal.data :as data])
  (:import
   (smelt.api.internal Report)
   (smelt.expression Infix)))

(set! *warn-on-reflection* true)

(def formats ["text" "json" "edn"])

(defn- json-line [value]
  (json/write-str value :escape-slash false))

(defn answer
  "The text of a report in a format."
  [format ^Report report]
  (case format
    "text" (.text report)
    "json" (json-line (data/result Infix/print (.data report)))
    "edn" (pr-str (data/result (.data report)))))

(defn- error-data [error]
  (let [{:keys [type] :as details} (ex-data error)]
    (cond
      (keyword? type) (into (array-map :type type :message (ex-message error)) details)
      (instance? OutOfMemoryError error) {:message "out of memory; give the JVM a larger heap with -Xmx" :type :limit}
      :else {:message (str error) :type :internal})))

(defn error
  "The text of a failure in a format."
  [format throwable]
  (let [{:keys [message type] :as details} (error-data throwable)
        whole (array-map :status :error :error details)]
    (case format
      "text" (str "smelt: " (name type) " error: " message)
      "json" (json-line whole)
      "edn" (pr-str whole))))
