# Sourced by each check. It starts in an empty folder outside the checkout, which goes away at the end.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# expect TEXT COMMAND...: the command succeeds, and its output holds the text.
expect() {
  local text=$1 output
  shift
  output=$("$@" 2>&1) && [[ $output == *"$text"* ]] && return
  printf 'expected "%s" from: %s\n%s\n' "$text" "$*" "$output" >&2
  return 1
}

# The files of the checkout as they stand, without what was built, in the folder smelt.
copy_checkout() {
  mkdir smelt
  tar -C "$root" --exclude=./target --exclude=./.git -cf - . | tar -C smelt -xf -
}

download() {
  mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:"$@"
}
