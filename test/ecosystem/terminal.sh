#!/usr/bin/env bash
source "$(dirname "$0")/common.sh"

/usr/bin/python3 "$here/terminal.py" "$root/bin/smelt"
