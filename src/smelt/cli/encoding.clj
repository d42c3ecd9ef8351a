(ns smelt.cli.encoding
  "Turns bytes into text, however an editor or a shell saved them."
  (:require
   [clojure.string :as str])
  (:import
   (java.io BufferedInputStream BufferedReader InputStream InputStreamReader Reader)
   (java.nio ByteBuffer)
   (java.nio.charset CharacterCodingException StandardCharsets)))

(set! *warn-on-reflection* true)

(defn- wide-charset
  "UTF-16 or UTF-32, if a byte-order mark or the zeros beside an ASCII character show one. (next-byte) is -1 at the end."
  [next-byte]
  (let [a (next-byte)
        b (next-byte)]
    (cond
      (= [0xFE 0xFF] [a b]) "UTF-16BE"
      (zero? a) (if (zero? b) "UTF-32BE" "UTF-16BE")
      (or (= [0xFF 0xFE] [a b]) (zero? b)) (if (= [0 0] [(next-byte) (next-byte)]) "UTF-32LE" "UTF-16LE"))))

(defn- narrow-text
  "Bytes that are not UTF-8 are in the Windows code page, which covers Latin-1."
  [^String latin-1]
  (let [raw (.getBytes latin-1 StandardCharsets/ISO_8859_1)]
    (try
      (str (.decode (.newDecoder StandardCharsets/UTF_8) (ByteBuffer/wrap raw)))
      (catch CharacterCodingException _
        (String. raw "windows-1252")))))

(defn- open
  "A reader, and the function that makes text of a piece that it has read."
  [^InputStream stream]
  (let [in (doto (BufferedInputStream. stream) (.mark 4))
        wide (wide-charset #(.read in))]
    (.reset in)
    [(BufferedReader. (InputStreamReader. in (str (or wide "ISO-8859-1"))))
     (comp #(cond-> % (str/starts-with? % "\uFEFF") (subs 1)) (if wide identity narrow-text))]))

(defn text [stream]
  (let [[reader decode] (open stream)]
    (decode (slurp reader))))

(defn- skip-line [^Reader reader]
  (while (not (#{-1 10} (.read reader)))))

(defn line-reader
  "A function that returns the next line, or nil at the end. A line too long for the heap throws, and is skipped."
  [stream]
  (let [[^BufferedReader reader decode] (open stream)]
    (fn []
      (some-> (try
                (.readLine reader)
                (catch OutOfMemoryError error
                  (skip-line reader)
                  (throw error)))
              decode))))
