;; The functions of smelt.core for d'Alembertian spaces and closed forms.
(in-ns 'smelt.core)
