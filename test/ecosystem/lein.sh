#!/usr/bin/env bash
# lein test, lein repl and lein install. Debian's own Maven folder stands in for Clojars.
source "$(dirname "$0")/common.sh"

copy_checkout
export LEIN_HOME=$scratch/home LEIN_ROOT=true
mkdir home
cat > home/profiles.clj << EOF
{:user {:mirrors {"clojars" {:name "debian" :url "file:///usr/share/maven-repo" :checksum :ignore}}
        :local-repo "$scratch/repository"}}
EOF

cd smelt
expect '0 failures, 0 errors' lein with-profile -base test smelt.ore-test smelt.spelling-test
expect '(expt x 2)' lein repl <<< '(s/polynomial-solutions #smelt/operator {:ring :euler :coefficients [-2 1]})'
lein with-profile -base install > /dev/null
expect smelt/api/Smelt.class jar tf "$scratch"/repository/smelt/smelt/*/smelt-*.jar
cmp pom.xml "$root/pom.xml"
