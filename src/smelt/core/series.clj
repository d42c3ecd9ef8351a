;; The functions of smelt.core for series.
(in-ns 'smelt.core)
