#!/usr/bin/env bash
# SymPy confirms the SymPy output, and pdflatex typesets the TeX.
source "$(dirname "$0")/common.sh"

"$root/bin/smelt" run "$here/exports.clj"
/usr/bin/python3 "$here/substitute.py"
expect 'Output written on answers.pdf' pdflatex -interaction=nonstopmode -halt-on-error answers.tex
