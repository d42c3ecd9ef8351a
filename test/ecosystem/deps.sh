#!/usr/bin/env bash
# A deps.edn project depends on smelt by a git URL. Debian's clojure command reads no deps.edn, so tools.deps is called.
source "$(dirname "$0")/common.sh"

copy_checkout
git -C smelt init -q
git -C smelt add -A
git -C smelt -c user.name=test -c user.email=test@example.invalid commit -q -m "The checkout"

mkdir tools user
sed -e 's#<groupId>smelt<#<groupId>io.github.clojure<#' -e 's#<artifactId>smelt<#<artifactId>tools.build<#' \
  -e 's#<version>0.1.0<#<version>0.10.14<#' "$here/maven/pom.xml" > tools/pom.xml
(cd tools && download copy-dependencies && rm target/dependency/clojure-*.jar && cp "$root"/target/launcher/lib/clojure-*.jar target/dependency)

# Central has all that smelt needs. The user's deps.edn switches Clojars off, for the preparing step too.
export GITLIBS=$scratch/gitlibs CLJ_CONFIG=$scratch/config
mkdir config
echo '{:mvn/repos {"clojars" nil}}' > config/deps.edn
cd user
echo "{:mvn/repos {\"clojars\" nil}
       :deps {smelt/smelt {:git/url \"file://$scratch/smelt\" :git/sha \"$(git -C ../smelt rev-parse HEAD)\"}}}" > deps.edn
java -cp '../tools/target/dependency/*' clojure.main "$here/prepare.clj"
expect '(expt x 2)' java -cp "$(cat classpath)" clojure.main \
  -e "(require '[smelt.core :as s])" -e '(s/polynomial-solutions #smelt/operator {:ring :euler :coefficients [-2 1]})'
