(ns smelt.cli.input
  "Reads problems from text. JSON and EDN are only ever read as data."
  (:require
   [clojure.data.json :as json]
   [clojure.edn :as edn]
   [clojure.java.io :as io]
   [clojure.string :as str]
   [smelt.core :as s]
   [smelt.internal.errors :as errors]
   [smelt.internal.literals :as literals])
  (:import
   (clojure.lang LineNumberingPushbackReader)
   (java.io IOException PushbackReader StringReader)))

(set! *warn-on-reflection* true)

(defn- parse
  "Reads the one value of the text with (read reader), and says where the text is malformed."
  [language text read]
  (let [reader (LineNumberingPushbackReader. (StringReader. text))
        malformed #(errors/fail :parse "the problem is not valid " language ", near line " (.getLineNumber reader)
                                ", column " (.getColumnNumber reader) ": " %)]
    (try
      (read reader)
      (catch StackOverflowError _
        (errors/fail :limit "the problem is nested too deeply"))
      (catch Exception error
        (if-let [typed (first (filter (comp keyword? :type ex-data) [error (ex-cause error)]))]
          (throw typed)
          (malformed (or (ex-message error) "unreadable text")))))))

(defn- read-json [text]
  (let [source (StringReader. text)
        reader (PushbackReader. source 64)]
    (try
      (let [value (json/read reader :bigdec true :key-fn keyword)]
        (when-not (str/blank? (slurp reader))
          (throw (IOException. "more text follows the problem")))
        value)
      (catch StackOverflowError _
        (errors/fail :limit "the problem is nested too deeply"))
      (catch Exception error
        (errors/fail :parse "the problem is not valid JSON: " (or (ex-message error) "unreadable text")
                     "; expected one object such as {\"ring\": {\"type\": \"shift\"}, ...}")))))

(defn- read-edn [text]
  (parse "EDN" text (fn [reader]
                      (let [value (edn/read {:readers s/readers} reader)]
                        (when-not (= ::end (edn/read {:eof ::end} reader))
                          (throw (IOException. "more text follows the problem")))
                        value))))

(defn json-problem
  "The problem on a line of the batch protocol."
  [text]
  (literals/require-map "a problem" (read-json text)))

(defn problem
  "The problem in the text of a file. It is JSON if its first key is a string."
  [text]
  (let [text (str/replace-first text #"^\uFEFF" "")]
    (literals/problem (if (re-find #"^\s*\{\s*\"" text) (read-json text) (read-edn text)))))

(defn file-text
  "The text of a file, or of standard input for -."
  [path]
  (try
    (slurp (if (= "-" path) *in* (io/file path)))
    (catch IOException error
      (errors/fail :invalid "cannot read " (ex-message error)))))
